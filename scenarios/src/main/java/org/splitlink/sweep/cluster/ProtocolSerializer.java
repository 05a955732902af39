package org.splitlink.sweep.cluster;

import akka.actor.ExtendedActorSystem;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.javadsl.Adapter;
import akka.serialization.SerializerWithStringManifest;
import java.io.IOException;
import java.io.NotSerializableException;
import java.util.Arrays;
import java.util.Optional;
import org.splitlink.formats.cbor.Cbor;
import org.splitlink.sweep.cluster.Protocol.Call;
import org.splitlink.sweep.cluster.Protocol.Reply;
import org.splitlink.sweep.cluster.Protocol.Request;

/** The protocol in CBOR. A peer can name only the records of the protocol, never a class of its choice. */
public final class ProtocolSerializer extends SerializerWithStringManifest {
    /** A {@link Call}, whose request is of the type that the manifest names. */
    private record PackedCall(String replyTo, String worker, byte[] request) {}

    private final ExtendedActorSystem system;

    public ProtocolSerializer(ExtendedActorSystem system) {
        this.system = system;
    }

    @Override
    public int identifier() {
        return 20_030_647;
    }

    @Override
    public String manifest(Object message) {
        return (message instanceof Call call ? call.request() : message)
                .getClass()
                .getSimpleName();
    }

    @Override
    public byte[] toBinary(Object message) {
        return Cbor.bytes(
                message instanceof Call call
                        ? new PackedCall(
                                references().toSerializationFormat(call.replyTo()), call.worker(), Cbor.bytes((Record)
                                        call.request()))
                        : (Record) message);
    }

    @Override
    public Object fromBinary(byte[] bytes, String manifest) throws NotSerializableException {
        try {
            Optional<Class<?>> reply = named(manifest, Reply.class);
            if (reply.isPresent()) {
                return Cbor.read(bytes, reply.get());
            }
            Class<?> request = named(manifest, Request.class).orElseThrow(() -> new IOException("no such message"));
            PackedCall call = Cbor.read(bytes, PackedCall.class);
            return new Call(references().resolveActorRef(call.replyTo), call.worker, (Request)
                    Cbor.read(call.request, request));
        } catch (IOException damaged) {
            throw new NotSerializableException(manifest + ": " + damaged.getMessage());
        }
    }

    private static Optional<Class<?>> named(String name, Class<?> family) {
        return Arrays.stream(family.getPermittedSubclasses())
                .filter(kind -> kind.getSimpleName().equals(name))
                .findFirst();
    }

    private ActorRefResolver references() {
        return ActorRefResolver.get(Adapter.toTyped(system));
    }
}

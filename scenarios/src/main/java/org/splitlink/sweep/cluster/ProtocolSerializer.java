package org.splitlink.sweep.cluster;

import akka.actor.ExtendedActorSystem;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.javadsl.Adapter;
import akka.serialization.SerializerWithStringManifest;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.splitlink.sweep.cluster.Protocol.Call;
import org.splitlink.sweep.cluster.Protocol.Reply;
import org.splitlink.sweep.cluster.Protocol.Request;

/** The protocol as JSON. A peer can name only the records of the protocol, never a class of its choice. */
public final class ProtocolSerializer extends SerializerWithStringManifest {
    private static final ObjectMapper JSON = new ObjectMapper();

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
        try {
            return JSON.writeValueAsBytes(
                    message instanceof Call call
                            ? List.of(references().toSerializationFormat(call.replyTo()), call.worker(), call.request())
                            : message);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @Override
    public Object fromBinary(byte[] bytes, String manifest) throws NotSerializableException {
        try {
            Optional<Class<?>> reply = named(manifest, Reply.class);
            if (reply.isPresent()) {
                return JSON.readValue(bytes, reply.get());
            }
            Class<?> request = named(manifest, Request.class).orElseThrow(() -> new IOException("no such message"));
            JsonNode parts = JSON.readTree(bytes);
            return new Call(
                    references().resolveActorRef(parts.path(0).asText()),
                    parts.path(1).asText(),
                    (Request) JSON.treeToValue(parts.required(2), request));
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

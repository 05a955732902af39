package org.splitlink.actors.radio;

/**
 * The only way for an actor to send, so that the tap sees every message. Samples are sent by reference: their sender
 * must leave them alone until the next frame opens.
 */
public interface Outbox {
    <M> void send(Address<M> to, M message);
}

package org.splitlink.actors.radio;

import akka.actor.typed.ActorRef;

/** An actor, with the name that it has in a trace. */
public record Address<M>(String name, ActorRef<M> ref) {}

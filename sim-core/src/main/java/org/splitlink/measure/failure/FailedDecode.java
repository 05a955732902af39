package org.splitlink.measure.failure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.mac.Dispatch;
import org.splitlink.mac.adaptation.Carried;
import org.splitlink.mac.adaptation.CodewordMeter;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.Reception;
import org.splitlink.phy.coding.SoftBuffer;
import org.splitlink.phy.modulation.ChannelState;
import org.splitlink.phy.modulation.Grant;
import org.splitlink.phy.receiver.DecoderInput;
import org.splitlink.phy.receiver.GainEstimator;
import org.splitlink.phy.receiver.ReceivedFrame;

/** Finds the cause of one failure, by mending one thing after another in its frame. docs/traces.md has the rule. */
public final class FailedDecode {
    private final Design design;
    private final Reception reception;
    private final Grant grant;
    private final DecoderInput input;
    private final CodewordMeter meter;
    private final Ids cancelled;
    private final Ids uncancelled;

    public FailedDecode(Design design, Reception reception, Dispatch sent, ReceivedFrame received) {
        this.design = design;
        this.reception = reception;
        grant = sent.grant();
        input = Objects.requireNonNull(received.failed().get(reception.stream()));
        meter = new CodewordMeter(
                grant, sent.payload(), input.samples().rows() * input.samples().blocks());
        uncancelled = reception.earlier().filter(received.failed()::containsKey);
        cancelled = reception.earlier().filter(s -> received.decoded().containsKey(s) && !uncancelled.contains(s));
    }

    /** {@code typicalPowers} is the stream's |g|² in a typical frame, in rising order. */
    public Postmortem diagnose(WhatIf arrived, double[] typicalPowers) {
        Carried alone = asReceived(null);
        Carried actual = grant.attempt() == 0 ? alone : asReceived(input.earlier());
        Ids others = arrived.streams()
                .filter(s -> s != reception.stream() && !cancelled.contains(s) && !uncancelled.contains(s));
        IntToDoubleFunction usual = design.gains(reception.user())::power;
        double interference = others.stream().mapToDouble(arrived::meanPower).reduce(0, Double::sum);
        double usualInterference = others.stream().mapToDouble(usual).reduce(0, Double::sum);

        Repairs repairs = new Repairs(arrived, actual);
        Map<Cause, Double> costs = new EnumMap<>(Cause.class);
        costs.put(Cause.GAIN_ESTIMATE, repairs.force(arrived.cancelling(cancelled)));
        costs.put(Cause.UNCANCELLED, uncancelled.isEmpty() ? 0 : repairs.force(repairs.frame.cancelling(uncancelled)));
        costs.put(Cause.FADE, repairs.offer(repairs.frame.withPowers(reception.stream(), typicalPowers)));
        double surge = interference > usualInterference
                ? repairs.offer(repairs.frame.scaling(others, usualInterference / interference))
                : 0;
        costs.put(Cause.INTERFERENCE, surge);

        Cause cause =
                Collections.max(costs.entrySet(), Map.Entry.comparingByValue()).getKey();
        int interferer = greatest(others, arrived::meanPower);
        if (grant.attempt() > 0 && (actual.suffices() || alone.suffices())) {
            cause = Cause.EARLIER_ATTEMPT;
        } else if (!repairs.carried.suffices() || Collections.max(costs.values()) < actual.deviation()) {
            boolean blocked = interferer >= 0 && repairs.wouldSuffice(repairs.frame.scaling(Ids.of(interferer), 0));
            cause = blocked ? Cause.INTERFERENCE : Cause.RATE_TOO_HIGH;
        } else if (cause == Cause.INTERFERENCE) {
            interferer = greatest(others, s -> arrived.meanPower(s) - usual.applyAsDouble(s));
        }

        costs.put(Cause.INTERFERENCE, others.isEmpty() ? 0 : surge + repairs.force(repairs.frame.scaling(others, 0)));
        return new Postmortem(
                cause,
                actual,
                actual.information() - alone.information(),
                costs,
                arrived.isDistorted() ? repairs.force(repairs.frame.undistorted()) : Double.NaN,
                uncancelled,
                interferer,
                interferer < 0 ? Double.NaN : arrived.meanPower(interferer) / interference);
    }

    /** The best of the receiver's tries. Only the first is combined with earlier attempts. */
    private Carried asReceived(@Nullable SoftBuffer earlier) {
        List<Carried> tries = new ArrayList<>();
        ChannelState belief = new ChannelState(input.samples().blocks());
        for (GainEstimator estimator :
                GainEstimator.inTurn(design.setup().link().receiver())) {
            estimator.estimate(input.prior(), grant.mcs().modulation(), input.samples(), belief);
            tries.add(meter.measure(input.samples(), belief, tries.isEmpty() ? earlier : null));
        }
        return Collections.max(tries, Comparator.comparingDouble(Carried::margin));
    }

    private static int greatest(Ids streams, IntToDoubleFunction value) {
        return streams.stream()
                .boxed()
                .max(Comparator.comparingDouble(value::applyAsDouble))
                .orElse(-1);
    }

    /** The frame with the repairs so far. Each returns the margin that it gains. */
    private final class Repairs {
        private WhatIf frame;
        private Carried carried;

        Repairs(WhatIf frame, Carried carried) {
            this.frame = frame;
            this.carried = carried;
        }

        double force(WhatIf next) {
            return take(next, measure(next));
        }

        /** A frame that was luckier than usual stays as it was. */
        double offer(WhatIf next) {
            Carried then = measure(next);
            return then.margin() > carried.margin() ? take(next, then) : 0;
        }

        boolean wouldSuffice(WhatIf next) {
            Carried then = measure(next);
            return then.suffices() && then.margin() - carried.margin() > carried.deviation();
        }

        private Carried measure(WhatIf next) {
            return next.measure(reception.stream(), meter, input.earlier());
        }

        private double take(WhatIf next, Carried then) {
            double gained = then.margin() - carried.margin();
            frame = next;
            carried = then;
            return gained;
        }
    }
}

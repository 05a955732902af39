package org.splitlink.actors.engine;

import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.Props;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.HashMap;
import java.util.Map;

/**
 * Which threads run which actors. Each of several lanes has a thread of its own, which keeps its buffers in one core's
 * cache, and the clock and the statistics share one more. A single lane shares all threads with those two.
 */
final class Dispatchers {
    private Dispatchers() {}

    static Config of(int lanes, int threads) {
        Map<String, Object> settings = new HashMap<>();
        addPool(settings, "akka.actor.default-dispatcher", lanes == 1 ? threads : 1);
        for (int lane = 0; lane < lanes; lane++) {
            addPool(settings, "lane-" + lane, 1);
        }
        return ConfigFactory.parseMap(settings);
    }

    static Props forLane(RunPlan run, int lane) {
        return run.lanes() == 1 ? Props.empty() : DispatcherSelector.fromConfig("lane-" + lane);
    }

    /** Akka's usual fork-join pool wakes no second thread while one keeps its own queue busy, as a lane does. */
    private static void addPool(Map<String, Object> settings, String name, int threads) {
        settings.put(name + ".executor", "thread-pool-executor");
        settings.put(name + ".thread-pool-executor.fixed-pool-size", threads);
        settings.put(name + ".throughput", 1024);
    }
}

package org.splitlink.config.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.network.Site;
import org.splitlink.network.placement.SitePlan;

/** A scenario's sites, and their plan if they were dropped. */
record Deployment(List<Site> sites, @Nullable SitePlan plan) {}

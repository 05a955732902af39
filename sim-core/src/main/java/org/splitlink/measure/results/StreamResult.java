package org.splitlink.measure.results;

import java.util.List;
import java.util.Map;

/**
 * One stream. Over several epochs its figures are means over all blocks, and it has none while it does not exist.
 *
 * @param powerMw its mean power at each site that sends it
 * @param boundSe the least of its receptions'
 * @param portionsSe each owner's part of that
 * @param receptions one for each decoder
 */
public record StreamResult(
        String name,
        boolean isPrivate,
        Map<String, Double> powerMw,
        double boundSe,
        Map<String, Double> portionsSe,
        List<ReceptionResult> receptions) {}

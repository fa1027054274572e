package dev.atomport.internal.compare;

import dev.atomport.internal.vulkan.VulkanDevice;

/** Counts the inputs of a comparison, and those that showed less than the others. */
final class ComparisonCounts {
    private int compared;
    private int unfinished;
    private int faulty;
    private int ordered;
    private int inconclusive;
    private int onDevice;
    private long values;
    private boolean portReorders;

    void add(InputComparison comparison) {
        compared++;
        values += comparison.isInconclusive() ? 0 : comparison.values();
        inconclusive += comparison.isInconclusive() ? 1 : 0;
        portReorders |= comparison.portReorders();
        faulty += comparison.sourceHasFault() ? 1 : 0;
        ordered += !comparison.sourceHasFault() && comparison.dependsOnOrder() ? 1 : 0;
    }

    void addUnfinished() {
        unfinished++;
    }

    void addDeviceRun() {
        onDevice++;
    }

    int compared() {
        return compared;
    }

    /** How many of the source's results the port was held to. */
    long values() {
        return values;
    }

    boolean portReorders() {
        return portReorders;
    }

    /** Whether the results differed on most inputs, each time where the source is undefined. */
    boolean isMostlyInconclusive() {
        return 2 * inconclusive > compared;
    }

    boolean usedDevice() {
        return onDevice > 0;
    }

    boolean comparedAny() {
        return compared > 0;
    }

    /** Clauses that follow the summary. */
    String caveats(ComparisonPlan plan) {
        StringBuilder text = new StringBuilder();
        if (ordered > 0) {
            text.append("; results depend on the order of invocations");
        }
        if (faulty > 0) {
            text.append("; compared in order only on ")
                    .append(Findings.count(faulty, "input"))
                    .append(" where the source has a fault");
        }
        if (inconclusive > 0) {
            text.append("; they differ on ")
                    .append(Findings.count(inconclusive, "input"))
                    .append(" where the source is undefined");
        }
        if (unfinished > 0) {
            text.append("; the source did not finish on ").append(Findings.count(unfinished, "other input"));
        }
        VulkanDevice device = plan.device();
        if (device != null) {
            text.append("; ")
                    .append(Findings.count(onDevice, "run"))
                    .append(" on ")
                    .append(device.name());
        }
        return text.toString();
    }
}

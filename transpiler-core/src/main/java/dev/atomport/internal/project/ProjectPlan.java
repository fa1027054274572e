package dev.atomport.internal.project;

import dev.atomport.internal.tree.Decisions;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/**
 * What the modules of a project agree on: how their stages link, and the bindings, stored layouts, image formats and names
 * of the declarations that they share. The links are planned beforehand. The rest is decided by the first module that has
 * a declaration, so modules are ported one after another, headers first.
 */
public final class ProjectPlan {
    private final StagePlan stages;
    private final Map<String, Object> decided = new HashMap<>();

    public ProjectPlan(StagePlan stages) {
        this.stages = stages;
    }

    public StagePlan stages() {
        return stages;
    }

    /** The plan as one attempt at a port sees it. What that decides counts for others once it is {@link #adopt}ed. */
    public Decisions draft() {
        return new Decisions(Collections.unmodifiableMap(decided));
    }

    public void adopt(Decisions draft) {
        decided.putAll(draft.own());
    }
}

package dev.atomport.internal.pipeline;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.project.ProjectPlan;
import dev.atomport.internal.switches.summaries.HeaderSummary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The summaries of the headers that have been ported whole, by their contexts. Immutable. */
final class KnownHeaders {
    static final KnownHeaders NONE = new KnownHeaders(Map.of());

    private final Map<Context, List<Known>> known;

    /** A header as a shader reads it, and the options under which it is ported. */
    record Context(long text, Settings options) {}

    /** The options that bear on a header's port, less the stage. They are hashed once. */
    record Settings(int hash, List<Object> values) {
        static Settings of(Language language, Options options) {
            List<Object> values = List.of(
                    language,
                    options.predefined(),
                    options.hlslVersion(),
                    options.enable16BitTypes(),
                    options.rowMajorMatrices(),
                    options.spirv(),
                    options.bufferLayout(),
                    options.specializations(),
                    options.target(),
                    options.glslVersion(),
                    options.shaderModel(),
                    options.exact(),
                    options.conventions(),
                    options.bindingRules());
            return new Settings(values.hashCode(), values);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other || (other instanceof Settings that && hash == that.hash && values.equals(that.values));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /**
     * A summary, with what shaders have found it to hold for.
     *
     * @param sources each is a hash of the summaries of the other headers that it rests on
     */
    record Known(HeaderSummary summary, Set<Stage> stages, Set<Long> sources) {
        Known and(Known other) {
            Set<Stage> allStages = new HashSet<>(stages);
            Set<Long> allSources = new HashSet<>(sources);
            boolean more = allStages.addAll(other.stages);
            return allSources.addAll(other.sources) || more ? new Known(summary, allStages, allSources) : this;
        }
    }

    private KnownHeaders(Map<Context, List<Known>> known) {
        this.known = known;
    }

    List<Known> in(Context context) {
        return known.getOrDefault(context, List.of());
    }

    /** Some summaries of one context, with one more or with more that holds of one. */
    static List<Known> joined(List<Known> some, Known other) {
        List<Known> all = new ArrayList<>(some);
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).summary().isLike(other.summary())) {
                all.set(i, all.get(i).and(other));
                return all;
            }
        }
        all.add(other);
        return all;
    }

    /** The same with several, less those that the plan has overturned since they were made. */
    static List<Known> joined(List<Known> some, List<Known> others, ProjectPlan plan) {
        List<Known> all = some;
        for (Known each : others) {
            all = plan.allows(each.summary().grounds()) ? joined(all, each) : all;
        }
        return all;
    }

    /** The same with what one file has found. */
    KnownHeaders with(Map<Context, List<Known>> found, ProjectPlan plan) {
        if (found.isEmpty()) {
            return this;
        }
        Map<Context, List<Known>> all = new HashMap<>(known);
        found.forEach((context, others) -> all.put(context, joined(in(context), others, plan)));
        return new KnownHeaders(all);
    }

    /** The same less what the plan has overturned. */
    KnownHeaders keptTo(ProjectPlan plan) {
        return NONE.with(known, plan);
    }
}

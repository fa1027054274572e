package dev.atomport.internal.pipeline;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.print.macros.MacrosToTry;
import dev.atomport.internal.project.ProjectPlan;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.switches.MergeProblem;
import dev.atomport.internal.switches.MergedDraft;
import dev.atomport.internal.switches.MergedPort;
import dev.atomport.internal.switches.headers.KeptHeaders;
import dev.atomport.internal.switches.headers.Readings;
import dev.atomport.internal.tree.Decisions;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Ports shaders that keep their headers, so that each header has one text. First every shader is {@linkplain #draft ported},
 * on any thread; then the headers are {@linkplain #settle settled}; then each {@linkplain #portOf port} can be had. Of a
 * shader only its own lines are held meanwhile, and of a header each different reading.
 */
public final class HeaderSharing {
    /** One revision of the plan settles nearly all, but a change of layout can lead to another. */
    private static final int MOST_REVISIONS = 3;

    private final ProjectPlan plan;
    private final Readings readings = new Readings();
    private final Map<Language, KeptHeaders> headers = new EnumMap<>(Language.class);

    /**
     * Where a shader's port goes.
     *
     * @param path of a file in the port's directory, below the output
     * @param mirrored gives the path below the output that a header's name mirrors, if there is one
     */
    public record Place(String path, Function<String, Optional<String>> mirrored) {
        static final Place ALONE = new Place("", name -> Optional.empty());
    }

    /** One shader on its way. */
    public static final class Draft {
        private final Options options;
        private final boolean withEntry;
        private KeptHeaders.Member member;
        private List<Decisions.Made> decisions;
        private Map<Set<MacrosToTry.HeaderUse>, Options> untried;
        private final List<Diagnostic> notes = new ArrayList<>();

        private Draft(Options options, boolean withEntry, KeptHeaders.Member member, Porter porter) {
            this.options = options;
            this.withEntry = withEntry;
            this.member = member;
            decisions = porter.decisions();
            untried = porter.untried();
        }

        public boolean succeeded() {
            return member.draft().document() != null;
        }

        public List<Diagnostic> diagnostics() {
            return member.draft().diagnostics();
        }
    }

    public HeaderSharing(ProjectPlan plan) {
        this.plan = plan;
    }

    /** Ports a shader whose headers no other has. */
    static Translation alone(Source source, Options options, ProjectPlan plan, boolean withEntry) {
        HeaderSharing sharing = new HeaderSharing(new ProjectPlan(plan.stages(), plan.isComplete()));
        Draft draft = sharing.draft(source, options, Place.ALONE, withEntry);
        sharing.settle(List.of(draft), steps -> steps.forEach(Runnable::run));
        return sharing.portOf(draft);
    }

    public Draft draft(Source source, Options options, Place place) {
        return draft(source, options, place, true);
    }

    private Draft draft(Source source, Options options, Place place, boolean withEntry) {
        Porter porter = new Porter(plan, withEntry, true);
        MergedDraft merged = porter.merge(source, options, readings);
        String file = source.name().replace('\\', '/');
        String label = file.substring(file.lastIndexOf('/') + 1).replaceFirst("\\.[^.]*$", "")
                + options.entry()
                        .filter(entry -> !entry.equals("main"))
                        .map(entry -> " " + entry)
                        .orElse("");
        return new Draft(
                options,
                withEntry,
                new KeptHeaders.Member(merged, source, label, place.path(), place.mirrored()),
                porter);
    }

    /** Takes the drafts in the project's order. {@code workers} runs some steps, on any threads, and waits for them. */
    public void settle(List<Draft> drafts, Consumer<List<Runnable>> workers) {
        List<Draft> ported = drafts.stream().filter(Draft::succeeded).toList();
        agree(ported, workers);
        tryMacros(ported, workers);
    }

    /** The first shader that has a header's use of a macro finds out whether the port depends on its value. */
    private void tryMacros(List<Draft> ported, Consumer<List<Runnable>> workers) {
        Set<MacrosToTry.HeaderUse> tried = new HashSet<>();
        List<Runnable> trials = new ArrayList<>();
        for (Draft draft : ported) {
            List<Runnable> own = new ArrayList<>();
            draft.untried.forEach((uses, configuration) -> {
                Set<MacrosToTry.HeaderUse> fresh = new HashSet<>(uses);
                fresh.removeAll(tried);
                if (tried.addAll(fresh)) {
                    own.add(() -> draft.notes.addAll(new Porter(plan, draft.withEntry, true)
                            .tryHeaderMacros(draft.member.source(), configuration, fresh)));
                }
            });
            draft.untried = Map.of();
            if (!own.isEmpty()) {
                trials.add(() -> own.forEach(Runnable::run));
            }
        }
        workers.accept(trials);
    }

    private void agree(List<Draft> ported, Consumer<List<Runnable>> workers) {
        for (int revision = 0; ; revision++) {
            Set<String> disputed = DeepStack.call(() -> mergeHeaders(ported));
            if (revision == MOST_REVISIONS) {
                return;
            }
            plan.revise(
                    ported.stream().flatMap(draft -> draft.decisions.stream()).toList(), disputed);
            List<Runnable> again = new ArrayList<>();
            for (Draft draft : ported) {
                if (!draft.decisions.stream().allMatch(plan::allows)) {
                    again.add(() -> portAgain(draft));
                }
            }
            if (again.isEmpty()) {
                return;
            }
            workers.accept(again);
        }
    }

    private Set<String> mergeHeaders(List<Draft> ported) {
        Set<String> disputed = new HashSet<>();
        for (Language target : Language.values()) {
            List<KeptHeaders.Member> members = ported.stream()
                    .map(draft -> draft.member)
                    .filter(member -> member.draft().facts().language() == target)
                    .toList();
            KeptHeaders kept = new KeptHeaders(members, target, plan.isComplete());
            headers.put(target, kept);
            disputed.addAll(kept.disputed());
        }
        return disputed;
    }

    /** A shader that cannot keep to the plan keeps its own choices, and its headers then tell it from the others. */
    private void portAgain(Draft draft) {
        KeptHeaders.Member old = draft.member;
        Draft next = draft(old.source(), draft.options, new Place(old.path(), old.mirrored()), draft.withEntry);
        boolean asGood = next.succeeded()
                && next.member.draft().includers().size()
                        == old.draft().includers().size();
        draft.member = asGood ? next.member : old;
        draft.untried = asGood ? next.untried : draft.untried;
        draft.decisions = asGood ? next.decisions : List.of();
    }

    public Translation portOf(Draft draft) {
        KeptHeaders.Member member = draft.member;
        if (!draft.succeeded()) {
            return member.draft().alone();
        }
        KeptHeaders kept =
                Objects.requireNonNull(headers.get(member.draft().facts().language()));
        return DeepStack.call(() -> {
            MergedPort port = kept.portOf(member);
            return port == null ? inlined(draft) : port.noting(draft.notes);
        });
    }

    private MergedPort inlined(Draft draft) {
        Source source = draft.member.source();
        Options whole = draft.options.toBuilder().keepIncludes(false).build();
        Diagnostic warning = MergeProblem.HEADER_INLINED.at(
                Origin.at(new SourceFile(source, null).start()),
                "every header",
                "this shader would mean something else with the shared headers");
        return new Porter(plan, draft.withEntry, true)
                .merge(source, whole, readings)
                .alone()
                .noting(List.of(warning));
    }
}

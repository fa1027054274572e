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
import dev.atomport.internal.switches.Document;
import dev.atomport.internal.switches.MergeProblem;
import dev.atomport.internal.switches.MergedDraft;
import dev.atomport.internal.switches.MergedPort;
import dev.atomport.internal.switches.Merger;
import dev.atomport.internal.switches.headers.Disputes;
import dev.atomport.internal.switches.headers.Includer;
import dev.atomport.internal.switches.headers.KeptHeaders;
import dev.atomport.internal.switches.headers.OwnFile;
import dev.atomport.internal.switches.headers.OwnFiles;
import dev.atomport.internal.switches.headers.Readings;
import dev.atomport.internal.tree.Decisions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Ports shaders that keep their headers, so that each header has one text. First every shader is {@linkplain #drafter ported},
 * on any thread; then the headers are {@linkplain #settle settled}; then each {@linkplain #portOf port} can be had.
 * Of a shader only its own lines are held meanwhile, and of a header each different reading and its
 * {@linkplain KnownHeaders summaries}.
 */
public final class HeaderSharing {
    /** One revision of the plan settles nearly all, but a change of layout can lead to another. */
    private static final int MOST_REVISIONS = 4;

    /**
     * Summaries take a while to pay off: about where the number of shaders times the characters of one's headers comes to this.
     * The launcher's training sets the property, so that it meets their classes.
     */
    private static final long WORTH_SUMMARIES = Long.getLong("atomport.summaries", 400_000);
    /** How many configurations a shader with switches is taken to have. */
    private static final int USUAL_CONFIGURATIONS = 16;
    /** How much source stays in memory. With its port it takes some five bytes a character. */
    private static final int CHARACTERS_IN_MEMORY = 1 << 18;

    private final long fewestToSummarise;
    private ProjectPlan plan;
    private KnownHeaders known = KnownHeaders.NONE;
    private @Nullable FileSummaries latest;

    private final Readings readings = new Readings();
    private final Disputes disputes = new Disputes();
    private final Set<Decisions.Made> decided = Collections.newSetFromMap(new IdentityHashMap<>());
    private final OwnFiles ownFiles;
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
        /** Each gives notes on the macros of its headers. */
        private List<Future<List<Diagnostic>>> trials = List.of();

        private Draft(Options options, boolean withEntry, KeptHeaders.Member member, Porter porter) {
            this.options = options;
            this.withEntry = withEntry;
            this.member = member;
            decisions = porter.decisions();
            untried = porter.untried().isEmpty() ? Map.of() : porter.untried();
        }

        public boolean succeeded() {
            return member.draft().document() != null;
        }

        /** Whether some configuration has read less than all of its headers. */
        boolean isAbridged() {
            return member.draft().includers().stream().anyMatch(Includer::abridged);
        }

        public List<Diagnostic> diagnostics() {
            return member.draft().diagnostics();
        }
    }

    public HeaderSharing(ProjectPlan plan, int shaders) {
        this(plan, WORTH_SUMMARIES / Math.max(USUAL_CONFIGURATIONS, shaders), CHARACTERS_IN_MEMORY);
    }

    /** The limits change no port: only how long that takes, and where it waits. */
    HeaderSharing(ProjectPlan plan, long fewestToSummarise, long charactersInMemory) {
        ownFiles = new OwnFiles(readings, charactersInMemory);
        this.plan = plan;
        this.fewestToSummarise = fewestToSummarise;
    }

    /** For the shaders of the file that is begun now. What is {@linkplain #learnFrom learnt} later does not change it. */
    public Drafter drafter() {
        latest = new FileSummaries(known, plan, latest);
        return new Drafter(plan, latest);
    }

    /** Takes one file's drafts. What the plan is sure to have in the end, it is given now, so that few are ported twice. */
    public void learnFrom(Drafter file, List<Draft> drafts) {
        known = known.with(file.summaries.finish(), plan);
        List<Decisions.Made> fresh = new ArrayList<>();
        boolean newDispute = false;
        for (Draft draft : drafts) {
            draft.decisions.stream().filter(decided::add).forEach(fresh::add);
            for (Includer includer : draft.member.draft().includers()) {
                newDispute |= disputes.add(includer.readings());
            }
        }
        follow(plan.anticipating(newDispute ? decided : fresh, disputes.headers()));
    }

    private void follow(ProjectPlan other) {
        if (!other.equals(plan)) {
            plan = other;
            known = known.keptTo(plan);
        }
    }

    /** Ports a shader whose headers no other has. */
    static Translation alone(Source source, Options options, ProjectPlan plan, boolean withEntry) {
        // Only another configuration could use a summary.
        HeaderSharing sharing = new HeaderSharing(
                new ProjectPlan(plan.stages(), plan.isComplete()),
                Merger.keepsSwitches(options) ? WORTH_SUMMARIES / USUAL_CONFIGURATIONS : Long.MAX_VALUE,
                Long.MAX_VALUE);
        Draft draft = sharing.drafter().draft(source, options, Place.ALONE, withEntry);
        sharing.settle(List.of(draft), Runnable::run);
        return sharing.portOf(draft);
    }

    /** Ports the shaders of one file in turn, with the plan and the summaries of one moment and what it adds to those. */
    public final class Drafter implements AutoCloseable {
        private final ProjectPlan planned;
        private final FileSummaries summaries;

        private Drafter(ProjectPlan planned, FileSummaries summaries) {
            this.planned = planned;
            this.summaries = summaries;
        }

        public Draft draft(Source source, Options options, Place place) {
            return draft(source, options, place, true);
        }

        private Draft draft(Source source, Options options, Place place, boolean withEntry) {
            Porter porter = new Porter(planned, withEntry, true);
            AbridgedReader reader = fewestToSummarise == Long.MAX_VALUE
                    ? null
                    : new AbridgedReader(summaries, readings, fewestToSummarise);
            MergedDraft merged = porter.merge(source, options, readings, reader);
            String file = source.name().replace('\\', '/');
            String label = file.substring(file.lastIndexOf('/') + 1).replaceFirst("\\.[^.]*$", "")
                    + options.entry()
                            .filter(entry -> !entry.equals("main"))
                            .map(entry -> " " + entry)
                            .orElse("");
            Document document = merged.document();
            OwnFile own = ownFiles.hold(source, document == null ? List.of() : document.lines());
            return new Draft(
                    options,
                    withEntry,
                    new KeptHeaders.Member(merged.heldIn(readings), own, label, place.path(), place.mirrored()),
                    porter);
        }

        /** The next file may be waiting for this. */
        @Override
        public void close() {
            summaries.finish();
        }
    }

    /** Takes the drafts in the project's order. The workers may be left with work, for which {@link #portOf} waits. */
    public void settle(List<Draft> drafts, Executor workers) {
        List<Draft> ported = drafts.stream().filter(Draft::succeeded).toList();
        // Merging shows which headers differ. Most of those are known to already, which spares a round of it.
        portStragglers(ported, disputes.headers(), workers);
        int revisions = 0;
        Set<String> disputed;
        do {
            tryMacros(ported, workers);
            disputed = DeepStack.call(() -> mergeHeaders(ported));
        } while (++revisions < MOST_REVISIONS && portStragglers(ported, disputed, workers));
    }

    /** The first shader that has a header's use of a macro finds out whether the port depends on its value. */
    private void tryMacros(List<Draft> ported, Executor workers) {
        Set<MacrosToTry.HeaderUse> tried = new HashSet<>();
        for (Draft draft : ported) {
            draft.trials.forEach(outdated -> outdated.cancel(false));
            List<Future<List<Diagnostic>>> trials = new ArrayList<>();
            draft.untried.forEach((uses, configuration) -> {
                Set<MacrosToTry.HeaderUse> fresh = new HashSet<>(uses);
                fresh.removeAll(tried);
                if (tried.addAll(fresh)) {
                    Porter porter = new Porter(plan, draft.withEntry, true);
                    KeptHeaders.Member member = draft.member;
                    trials.add(Staggered.start(
                            () -> porter.tryHeaderMacros(member.source(), configuration, fresh), workers));
                }
            });
            draft.trials = List.copyOf(trials);
        }
    }

    /** Revises the plan, and ports again the shaders that have decided otherwise. Returns whether there were any. */
    private boolean portStragglers(List<Draft> ported, Set<String> disputed, Executor workers) {
        follow(plan.revised(
                ported.stream().flatMap(draft -> draft.decisions.stream()).toList(), disputed));
        IdentityHashMap<Decisions.Made, Boolean> allowed = new IdentityHashMap<>();
        List<Draft> again = new ArrayList<>();
        for (Draft draft : ported) {
            if (!draft.decisions.stream().allMatch(made -> allowed.computeIfAbsent(made, plan::allows))) {
                again.add(draft);
            }
        }
        Staggered.run(
                again,
                draft -> {
                    Drafter drafter = drafter();
                    return () -> {
                        try (drafter) {
                            portAgain(draft, drafter);
                        }
                        return () -> known = known.with(drafter.summaries.finish(), plan);
                    };
                },
                workers);
        return !again.isEmpty();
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
    private static void portAgain(Draft draft, Drafter drafter) {
        KeptHeaders.Member old = draft.member;
        Draft next = drafter.draft(old.source(), draft.options, new Place(old.path(), old.mirrored()), draft.withEntry);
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
            MergedPort port = kept.portOf(member, member.draft().includers());
            if (port == null && draft.isAbridged()) {
                // The kept files may have more under a name than the shader has read.
                List<Includer> whole = new Porter(plan, draft.withEntry, true)
                        .merge(member.source(), draft.options, readings, null)
                        .includers();
                port = whole.size() == member.draft().includers().size() ? kept.portOf(member, whole) : null;
            }
            List<Diagnostic> notes = new ArrayList<>();
            draft.trials.forEach(trial -> notes.addAll(Staggered.await(trial)));
            return port == null ? inlined(draft) : port.noting(notes);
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
                .merge(source, whole, readings, null)
                .alone()
                .noting(List.of(warning));
    }
}

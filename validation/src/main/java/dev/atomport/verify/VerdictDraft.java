package dev.atomport.verify;

import dev.atomport.AtomportException;
import dev.atomport.Diagnostic;
import dev.atomport.WarningPolicy;
import dev.atomport.internal.compare.CheckResult;
import dev.atomport.internal.compare.Conclusion;
import dev.atomport.internal.compare.Evidence;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.events.Interleaving;
import dev.atomport.internal.events.Timelines;
import dev.atomport.internal.job.Addresses;
import dev.atomport.internal.job.HostMemory;
import dev.atomport.internal.job.Job;
import dev.atomport.internal.job.JobWriter;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.results.ResultPicture;
import dev.atomport.internal.job.results.ResultText;
import dev.atomport.internal.pipeline.DeepStack;
import dev.atomport.internal.tree.Shader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects a verdict step by step, so that a step which fails loses nothing of those before it. */
final class VerdictDraft {
    private final WarningPolicy warnings;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private Verdict.Outcome outcome = Verdict.Outcome.UNDECIDED;
    private List<String> assumptions = List.of();
    private Evidence evidence = Evidence.NONE;
    private boolean failed;
    private @Nullable AtomportException failure;
    private @Nullable Workload differing;
    private Supplier<String> timelines = () -> "";
    private @Nullable Workload workload;
    private List<RunVerdict.Contents> resources = List.of();

    /** The configuration is empty unless switches are kept. */
    private record Line(String configuration, String text) {
        /** The rows of a table are indented, and are printed without the shader's name. */
        boolean isRow() {
            return text.startsWith(" ");
        }
    }

    private VerdictDraft(WarningPolicy warnings) {
        this.warnings = warnings;
    }

    /** Takes the steps on a stack that is deep enough for any shader. */
    static RunVerdict of(VerifyOptions options, Consumer<VerdictDraft> steps) {
        VerdictDraft draft = new VerdictDraft(options.warnings());
        return DeepStack.call(() -> {
            try {
                steps.accept(draft);
            } catch (Refusal refusal) {
                draft.report(List.of(refusal.diagnostic()));
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError e) {
                draft.failure = AtomportException.of(e);
                draft.fail();
            }
            return draft.new Finished();
        });
    }

    /** Returns whether none of them is an error. */
    boolean report(List<Diagnostic> found) {
        List<Diagnostic> shown = warnings.apply(found);
        diagnostics.addAll(shown);
        boolean clean = shown.stream().noneMatch(each -> each.severity() == Diagnostic.Severity.ERROR);
        failed |= !clean;
        return clean;
    }

    void fail() {
        failed = true;
    }

    void say(String configuration, String line) {
        lines.add(new Line(configuration, line));
    }

    void show(List<String> table) {
        table.forEach(line -> say("", line));
    }

    void conclude(CheckResult result, Shader shader) {
        List<Interleaving> shown = result.interleavings().stream()
                .filter(each -> !warnings.apply(List.of(each.finding())).isEmpty())
                .toList();
        shown.forEach(each -> show(each.lines()));
        conclude(result.conclusion());
        timelines = () -> Timelines.html(shader.text(), shown);
    }

    void conclude(Conclusion conclusion) {
        report(conclusion.diagnostics());
        conclusion.summary().lines().forEach(line -> say("", line));
        differing = conclusion.reproduction();
        outcome = Verdict.Outcome.valueOf(conclusion.outcome().name());
        assumptions = conclusion.assumptions();
        evidence = conclusion.evidence();
    }

    /** The source was read to be ported too, so what that found is not repeated. */
    void concludeAfterPorting(Conclusion conclusion) {
        Set<List<Object>> known = new HashSet<>();
        diagnostics.forEach(each -> known.add(List.of(each.message(), each.location())));
        List<Diagnostic> news = new ArrayList<>(conclusion.diagnostics());
        news.removeIf(each -> known.contains(List.of(each.message(), each.location())));
        conclude(conclusion.with(news, conclusion.summary()));
    }

    /** What the memories of a workload hold, in their order. */
    void hold(Workload ranOn, List<Resource> contents) {
        workload = ranOn;
        Addresses addresses = ranOn.addresses();
        resources = IntStream.range(0, ranOn.memories().size())
                .<RunVerdict.Contents>mapToObj(i -> new Held(ranOn.memories().get(i), contents.get(i), addresses))
                .toList();
    }

    /** Nothing changes the draft once this is made. */
    private final class Finished implements RunVerdict {
        @Override
        public boolean passed() {
            return !failed;
        }

        @Override
        public List<Diagnostic> diagnostics() {
            return Collections.unmodifiableList(diagnostics);
        }

        @Override
        public String summary() {
            return lines.stream()
                    .map(line -> (line.configuration.isEmpty() ? "" : "with " + line.configuration + ": ") + line.text)
                    .collect(Collectors.joining("\n"));
        }

        @Override
        public List<String> lines(String label) {
            return lines.stream()
                    .map(line -> line.isRow()
                            ? line.text
                            : label + (line.configuration.isEmpty() ? "" : " (" + line.configuration + ")") + ": "
                                    + line.text)
                    .toList();
        }

        @Override
        public String timelines() {
            return timelines.get();
        }

        @Override
        public Verdict.Outcome outcome() {
            return outcome;
        }

        @Override
        public List<String> assumptions() {
            return assumptions;
        }

        @Override
        public List<CodeLine> coverage() {
            return evidence.lines().stream()
                    .map(line -> new CodeLine(
                            line.location(),
                            line.inPort(),
                            outcome == Outcome.PROVED
                                    ? Coverage.PROVED
                                    : line.reached() ? Coverage.RUN : Coverage.UNREACHED))
                    .toList();
        }

        @Override
        public long valuesCompared() {
            return evidence.values();
        }

        @Override
        public Optional<AtomportException> failure() {
            return Optional.ofNullable(failure);
        }

        @Override
        public Optional<Reproduction> reproduction() {
            return Optional.ofNullable(differing)
                    .map(input -> (stem, label) -> JobWriter.write(
                            input, stem, label + " and its port differ on this: " + input.description()));
        }

        @Override
        public boolean finished() {
            return workload != null;
        }

        @Override
        public List<Contents> resources() {
            return resources;
        }

        @Override
        public Optional<Contents> resource(String name) {
            int index = workload == null ? -1 : workload.indexOf(name, Job.UNSTATED);
            return index < 0 ? Optional.empty() : Optional.of(resources.get(index));
        }
    }

    private record Held(HostMemory memory, Resource contents, Addresses addresses) implements RunVerdict.Contents {
        @Override
        public String name() {
            return memory.name();
        }

        @Override
        public byte[] bytes() {
            return contents.bytes().clone();
        }

        @Override
        public boolean isResult() {
            return memory.isResult();
        }

        @Override
        public List<String> lines(int most) {
            return ResultText.of(memory, contents.bytes(), addresses, most);
        }

        @Override
        public boolean isImage() {
            ImageShape shape = memory.resource().shape();
            return shape != null && shape.width() > 0;
        }

        @Override
        public byte[] png() {
            if (!isImage()) {
                throw new IllegalStateException(name() + " is no image");
            }
            return ResultPicture.png(contents);
        }
    }
}

package dev.atomport.internal.emulator.machine;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The steps of a program, in pages. Each step is called on its own until its page has been busy for long enough to repay
 * the JVM's compilers; the page then becomes one {@link FusedPage}, which does just what its steps do. Runs that share a
 * program may race here, to no worse end than a page that is fused late or twice.
 */
public final class Pages {
    private static final int PAGE_BITS = 5;

    /** {@link FusedPage} has a field and a case for each. */
    static final int PAGE_STEPS = 1 << PAGE_BITS;

    /** One step in so many is counted for its page. It is prime, so that few loops keep in time with it. */
    private static final int SAMPLE_PERIOD = 97;

    /**
     * The count at which the first page is fused: some 100,000 steps. The second needs twice that, and so on, because a
     * fused page is slower than its steps while it waits behind others to be compiled.
     */
    private static final int HOT_SAMPLES = 1000;

    private static final int FUSED = -1;

    private final List<Step> plain;
    private final Step[] current;
    private final int[] samples;
    private int untilSample;
    private int fused;

    /** The steps of one page, from this place in the code on. */
    record Page(int first, List<Step> steps) {
        /** The last page is filled up with its last step, which never goes on to a next. */
        Step step(int index) {
            return steps.get(Math.min(index, steps.size() - 1));
        }
    }

    public Pages(List<Step> steps) {
        plain = steps;
        current = steps.toArray(new Step[0]);
        samples = new int[(current.length >> PAGE_BITS) + 1];
    }

    /** Carries out an invocation's steps until it stops. */
    void run(Invocation invocation) {
        Step[] steps = current;
        long[] frame = invocation.registers;
        int until = untilSample;
        do {
            if (--until <= 0) {
                until = SAMPLE_PERIOD;
                sample(invocation.pc);
            }
            steps[invocation.pc++].run(invocation, frame);
        } while (invocation.state == Invocation.State.RUNNING);
        untilSample = until;
    }

    private void sample(int pc) {
        int page = pc >> PAGE_BITS;
        if (samples[page] != FUSED && ++samples[page] / HOT_SAMPLES > fused) {
            fuse(pc);
        }
    }

    /** Fuses the page that a place lies in. */
    void fuse(int pc) {
        int first = pc & -PAGE_STEPS;
        int end = Math.min(current.length, first + PAGE_STEPS);
        Arrays.fill(current, first, end, copyPattern(new Page(first, plain.subList(first, end))));
        samples[pc >> PAGE_BITS] = FUSED;
        fused++;
    }

    int fused() {
        return fused;
    }

    private static Step copyPattern(Page page) {
        try (InputStream pattern = Objects.requireNonNull(Pages.class.getResourceAsStream("FusedPage.class"))) {
            Class<?> copy = MethodHandles.lookup()
                    .defineHiddenClassWithClassData(pattern.readAllBytes(), page, true)
                    .lookupClass();
            return (Step) copy.getDeclaredConstructor().newInstance();
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot copy the class FusedPage", e);
        }
    }
}

package dev.atomport.internal.search.concolic;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms of one invocation's registers, and its path so far. */
final class Shadow {
    /** Floats beyond these, or nearer to zero, tend to swamp or lose a difference. */
    private static final double LARGE = 1000;

    private static final double SMALL = 0.01;

    final Recording recording;
    final int invocation;

    /** Of the instruction that is being carried out; null if all are constant. */
    Term @Nullable [] operands;

    /** By the function that last returned. */
    Term @Nullable [] returned;

    private final @Nullable Term[] registers;
    private final int number;
    private boolean metSuspect;

    Shadow(Recording recording, int invocation, int registers) {
        this.recording = recording;
        this.invocation = invocation;
        this.registers = new Term[registers];
        number = recording.paths.size();
        recording.paths.add(null);
    }

    /** Null for a constant. A term is out of date if something that is not followed has written its register. */
    @Nullable
    Term get(int register, long[] r) {
        Term term = registers[register];
        return term != null && term.value == r[register] ? term : null;
    }

    void set(int register, @Nullable Term term) {
        registers[register] = term == null || term.isConstant() ? null : term;
        metSuspect |= term != null && term.suspect;
    }

    boolean holdsSuspect(int[] some, long[] r) {
        for (int i = 0; metSuspect && i < some.length; i++) {
            Term term = get(some[i], r);
            if (term != null && term.suspect) {
                return true;
            }
        }
        return false;
    }

    /** Adds to its path. */
    void require(Term term, long value) {
        if (term.free) {
            recording.paths.set(number, new Condition(new Formula.Wish(term, value), recording.paths.get(number)));
        }
    }

    /** That a number is not zero, and if it is a float, that it is of moderate size. */
    static List<Formula.Wish> lively(Term number) {
        if (!number.kind.isFloating()) {
            return List.of(new Formula.Wish(number.is(Op.NOT_EQUAL, 0), 1));
        }
        Term size = Term.apply(Op.ABS, number.kind, number);
        return List.of(new Formula.Wish(size.is(Op.LESS, LARGE), 1), new Formula.Wish(size.is(Op.LESS, SMALL), 0));
    }

    /** Bits that were not meant for a float seldom make a useful one. */
    void requireLively(Term number) {
        lively(number).forEach(wish -> require(wish.term(), wish.value()));
    }

    void requireBelow(Term index, long length) {
        Term wide = Term.apply(Op.NON_UNIFORM, ScalarKind.UINT64, index);
        require(wide.is(Op.LESS, (double) length), 1);
    }

    /** Notes an instruction that may be steered. */
    void note(Instruction instruction, Term... taken) {
        if (taken[0].free || taken[taken.length - 1].free) {
            Recording.Occurrence occurrence = occurrence(instruction, taken);
            recording
                    .occurrences
                    .computeIfAbsent(instruction, unused -> new ArrayList<>())
                    .add(occurrence);
            if (instruction instanceof Instruction.If) {
                recording.branches.add(occurrence);
            }
        }
    }

    /** Notes where a value comes to matter, if it is suspect. */
    void use(Instruction instruction, Term value) {
        if (value.suspect) {
            recording.suspectUses.add(occurrence(instruction, value));
        }
    }

    private Recording.Occurrence occurrence(Instruction instruction, Term... taken) {
        return new Recording.Occurrence(number, instruction, List.of(taken), recording.paths.get(number), metSuspect);
    }
}

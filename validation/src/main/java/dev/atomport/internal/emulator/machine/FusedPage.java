package dev.atomport.internal.emulator.machine;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;

/**
 * A page of steps as one step. This class is a pattern that is never used itself: {@link Pages} defines a copy of it for
 * each hot page. A static final field is a constant to the JVM's compilers, and so is all that a lambda has captured.
 * They therefore inline each step here with its registers and operator known, which makes machine code of the shader
 * without a second definition of what any step means. An array or a loop would hide those constants.
 */
final class FusedPage implements Step {
    private static final Pages.Page PAGE = page();
    private static final int FIRST = PAGE.first();

    private static final Step S0 = PAGE.step(0);
    private static final Step S1 = PAGE.step(1);
    private static final Step S2 = PAGE.step(2);
    private static final Step S3 = PAGE.step(3);
    private static final Step S4 = PAGE.step(4);
    private static final Step S5 = PAGE.step(5);
    private static final Step S6 = PAGE.step(6);
    private static final Step S7 = PAGE.step(7);
    private static final Step S8 = PAGE.step(8);
    private static final Step S9 = PAGE.step(9);
    private static final Step S10 = PAGE.step(10);
    private static final Step S11 = PAGE.step(11);
    private static final Step S12 = PAGE.step(12);
    private static final Step S13 = PAGE.step(13);
    private static final Step S14 = PAGE.step(14);
    private static final Step S15 = PAGE.step(15);
    private static final Step S16 = PAGE.step(16);
    private static final Step S17 = PAGE.step(17);
    private static final Step S18 = PAGE.step(18);
    private static final Step S19 = PAGE.step(19);
    private static final Step S20 = PAGE.step(20);
    private static final Step S21 = PAGE.step(21);
    private static final Step S22 = PAGE.step(22);
    private static final Step S23 = PAGE.step(23);
    private static final Step S24 = PAGE.step(24);
    private static final Step S25 = PAGE.step(25);
    private static final Step S26 = PAGE.step(26);
    private static final Step S27 = PAGE.step(27);
    private static final Step S28 = PAGE.step(28);
    private static final Step S29 = PAGE.step(29);
    private static final Step S30 = PAGE.step(30);
    private static final Step S31 = PAGE.step(31);

    private static Pages.Page page() {
        try {
            return MethodHandles.classData(MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, Pages.Page.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("a class may read its own data", e);
        }
    }

    /** Carries out steps until the invocation stops or leaves the page. */
    @Override
    @SuppressWarnings("fallthrough") // one step leads to the next
    public void run(Invocation invocation, long[] r) {
        invocation.pc--;
        do {
            boolean straight = true;
            switch (invocation.pc - FIRST) {
                case 0:
                    straight = invocation.passes(S0, FIRST + 1, r); // fall through
                case 1:
                    straight = straight && invocation.passes(S1, FIRST + 2, r); // fall through
                case 2:
                    straight = straight && invocation.passes(S2, FIRST + 3, r); // fall through
                case 3:
                    straight = straight && invocation.passes(S3, FIRST + 4, r); // fall through
                case 4:
                    straight = straight && invocation.passes(S4, FIRST + 5, r); // fall through
                case 5:
                    straight = straight && invocation.passes(S5, FIRST + 6, r); // fall through
                case 6:
                    straight = straight && invocation.passes(S6, FIRST + 7, r); // fall through
                case 7:
                    straight = straight && invocation.passes(S7, FIRST + 8, r); // fall through
                case 8:
                    straight = straight && invocation.passes(S8, FIRST + 9, r); // fall through
                case 9:
                    straight = straight && invocation.passes(S9, FIRST + 10, r); // fall through
                case 10:
                    straight = straight && invocation.passes(S10, FIRST + 11, r); // fall through
                case 11:
                    straight = straight && invocation.passes(S11, FIRST + 12, r); // fall through
                case 12:
                    straight = straight && invocation.passes(S12, FIRST + 13, r); // fall through
                case 13:
                    straight = straight && invocation.passes(S13, FIRST + 14, r); // fall through
                case 14:
                    straight = straight && invocation.passes(S14, FIRST + 15, r); // fall through
                case 15:
                    straight = straight && invocation.passes(S15, FIRST + 16, r); // fall through
                case 16:
                    straight = straight && invocation.passes(S16, FIRST + 17, r); // fall through
                case 17:
                    straight = straight && invocation.passes(S17, FIRST + 18, r); // fall through
                case 18:
                    straight = straight && invocation.passes(S18, FIRST + 19, r); // fall through
                case 19:
                    straight = straight && invocation.passes(S19, FIRST + 20, r); // fall through
                case 20:
                    straight = straight && invocation.passes(S20, FIRST + 21, r); // fall through
                case 21:
                    straight = straight && invocation.passes(S21, FIRST + 22, r); // fall through
                case 22:
                    straight = straight && invocation.passes(S22, FIRST + 23, r); // fall through
                case 23:
                    straight = straight && invocation.passes(S23, FIRST + 24, r); // fall through
                case 24:
                    straight = straight && invocation.passes(S24, FIRST + 25, r); // fall through
                case 25:
                    straight = straight && invocation.passes(S25, FIRST + 26, r); // fall through
                case 26:
                    straight = straight && invocation.passes(S26, FIRST + 27, r); // fall through
                case 27:
                    straight = straight && invocation.passes(S27, FIRST + 28, r); // fall through
                case 28:
                    straight = straight && invocation.passes(S28, FIRST + 29, r); // fall through
                case 29:
                    straight = straight && invocation.passes(S29, FIRST + 30, r); // fall through
                case 30:
                    straight = straight && invocation.passes(S30, FIRST + 31, r); // fall through
                default:
                    if (straight) {
                        invocation.passes(S31, FIRST + 32, r);
                    }
            }
        } while (invocation.runsIn(FIRST, Pages.PAGE_STEPS));
    }
}

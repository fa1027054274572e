package dev.atomport.internal.compare;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.tree.ScalarKind;
import org.junit.jupiter.api.Test;

class MismatchTest {
    private static boolean allowed(boolean quantised, long source, long port) {
        return new Mismatch(0, 0, new DataShape.Cell(ScalarKind.UINT, quantised), source, port).isAllowedOfADevice();
    }

    @Test
    void aDeviceMayRoundAChannelEitherWayButNotAnInteger() {
        assertTrue(allowed(true, 189, 190));
        assertFalse(allowed(true, 189, 191));
        assertFalse(allowed(false, 189, 190));
    }

    @Test
    void aDeviceMayGiveAnotherNanButNoOtherLargeInteger() {
        assertTrue(allowed(false, 0x7FC0_0000L, 0xFFFF_FFFEL));
        assertFalse(allowed(false, 0x7FC0_0000L, 0x7F80_0000L));
        assertFalse(allowed(false, 0xFFFF_FFFFL, 0xFFFF_FFFEL));
    }
}

package dev.atomport.internal.tree.constants;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.ScalarKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArithmeticTest {
    @Test
    void everyHalfSurvivesDecodingAndEncoding() {
        for (int bits = 0; bits < 0x10000; bits++) {
            double number = ScalarKind.HALF.decode(bits);
            if (!Double.isNaN(number)) {
                assertEquals(bits, ScalarKind.HALF.encode(number));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1.0, 0x3C00",
        "2049, 0x6800",
        "2051, 0x6802",
        "65519, 0x7BFF",
        "65520, 0x7C00",
        "0x1p-25, 0",
        "0x1.8p-24, 2"
    })
    void halvesRoundToNearestEven(double number, long bits) {
        assertEquals(bits, ScalarKind.HALF.encode(number));
    }

    @ParameterizedTest
    @CsvSource({
        "-2.9, INT, -2",
        "-2.9, UINT, 0",
        "1e20, INT, 2147483647",
        "1e20, UINT64, -1",
        "NaN, INT, 0",
        "NaN, BOOL, 1",
        "-0.0, BOOL, 0"
    })
    void floatsConvertAsDirect3dDefines(double number, ScalarKind to, long expected) {
        assertEquals(expected, Arithmetic.convert(ScalarKind.FLOAT, to, ScalarKind.FLOAT.encode(number)));
    }

    @Test
    void aWideIntegerIsRoundedToAFloatOnce() {
        long justAboveHalfway = (1L << 63) + (1L << 39) + 1;
        long rounded = Arithmetic.convert(ScalarKind.UINT64, ScalarKind.FLOAT, justAboveHalfway);
        assertEquals(0x1.000002p63, ScalarKind.FLOAT.decode(rounded));
    }

    @ParameterizedTest
    @CsvSource({
        "REMAINDER, INT, -7, 4, -3",
        "DIVIDE, INT, -2147483648, -1, -2147483648",
        "DIVIDE, UINT, 1, 0, 4294967295",
        "SHIFT_LEFT, INT, 1, 63, -2147483648",
        "SHIFT_RIGHT, UINT64, -1, 63, 1",
        "LESS, UINT64, -1, 1, 0",
        "ADD, UINT16, 65535, 2, 1"
    })
    void integersWrapAndKeepTheirSignedness(BinaryOp op, ScalarKind kind, long a, long b, long expected) {
        assertEquals(expected, Arithmetic.binary(op, kind, a, b));
    }
}

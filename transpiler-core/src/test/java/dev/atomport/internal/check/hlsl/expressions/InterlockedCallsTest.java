package dev.atomport.internal.check.hlsl.expressions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.atomport.internal.check.hlsl.CheckedHlsl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterlockedCallsTest {
    private static final String DECLARATIONS = """
            RWStructuredBuffer<uint2> pairs; StructuredBuffer<uint> readOnly; RWStructuredBuffer<float> reals;
            RWTexture2D<uint2> wide; Texture2D<uint> sampled; ByteAddressBuffer readOnlyRaw; RWByteAddressBuffer raw;
            static uint own; cbuffer Settings { uint setting; }
            struct Bits { uint low : 4; uint count; void add() { InterlockedAdd(count, 1); } };
            RWStructuredBuffer<Bits> bits;
            void viaParameter(inout uint word) { InterlockedAdd(word, 1); }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            uint x; InterlockedAdd(x, 1);                     | the local variable 'x'
            InterlockedAdd(own, 1);                           | each thread has its own
            viaParameter(pairs[0].x);                         | a copy even if it is inout
            InterlockedAdd(readOnly[0], 1);                   | a read-only buffer
            InterlockedAdd(setting, 1);                       | a read-only buffer
            InterlockedAdd(sampled[int2(0, 0)], 1);           | a read-only texture
            readOnlyRaw.InterlockedAdd(0, 1);                 | a read-only buffer
            InterlockedXor(reals[0], 1);                      | only InterlockedExchange
            InterlockedAdd(pairs[0], 1);                      | a single integer component
            InterlockedAdd(wide[int2(0, 0)].x, 1);            | one channel
            InterlockedAdd(bits[0].low, 1);                   | a bit field
            InterlockedAdd(pairs[0].x + 1, 1);                | a temporary value
            InterlockedExchange(pairs[0].x, 1);               | no 'InterlockedExchange' takes
            InterlockedCompareStoreFloatBitwise(pairs[0].x, 1, 2); | it takes a float
            InterlockedAdd(pairs[0].x, 1, setting);           | cannot write
            Bits local = bits[0]; local.add();                | a member of a local object
            """)
    void saysWhyADestinationIsIllegal(String statements, String reason) {
        CheckedHlsl.of(DECLARATIONS, statements).assertRefused(reason);
    }

    /** The kinds are those of the DXIL that DXC emits. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            InterlockedMin(0, 5)             | UINT
            InterlockedMin(0, -5)            | INT
            InterlockedMin(0, 2 - 3)         | UINT
            InterlockedMin(0, (int)5)        | INT
            InterlockedMax(0, reals[0])      | INT
            InterlockedMax(0, own)           | UINT
            InterlockedAdd(0, -5)            | UINT
            InterlockedMin64(0, own)         | INT64
            InterlockedMin64(0, 5)           | INT64
            InterlockedMin64(0, 5ull)        | UINT64
            InterlockedCompareStoreFloatBitwise(0, 1, 2) | FLOAT
            """)
    void rawBuffersTakeTheirKindFromTheValue(String call, ScalarKind kind) {
        Expr.Atomic atomic = CheckedHlsl.of(
                        "RWByteAddressBuffer raw; RWBuffer<float> reals; uint own;", "raw." + call + ";")
                .all(Expr.Atomic.class)
                .get(0);
        assertEquals(new Type.Scalar(kind), atomic.type());
    }

    @Test
    void theOldValueIsConvertedAndAssigned() {
        Expr.Assign assign = CheckedHlsl.of("groupshared int total;", "uint before; InterlockedMax(total, 1u, before);")
                .all(Expr.Assign.class)
                .get(0);
        Expr.Atomic atomic = assertInstanceOf(Expr.Atomic.class, Exprs.unconverted(assign.value()));
        assertEquals(Type.UINT, assign.value().type());
        assertEquals(Type.INT, atomic.operands().get(0).type());
    }
}

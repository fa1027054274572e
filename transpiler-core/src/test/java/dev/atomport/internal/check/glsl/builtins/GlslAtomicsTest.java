package dev.atomport.internal.check.glsl.builtins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.atomport.Stage;
import dev.atomport.internal.check.glsl.CheckedGlsl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Ordering;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlslAtomicsTest {
    private static final String NAMES = """
            buffer Data { uint n; float x; uvec2 pair; int64_t wide; uint16_t small; readonly uint fixedCount; };
            readonly buffer Inputs { uint given; }; uniform Settings { uint setting; }; shared int total; uint own;
            layout(r32i) uniform iimage2D heads; layout(rgba8ui) uniform uimage2D colours;
            layout(binding = 7) uniform atomic_uint counter;
            """;

    private static CheckedGlsl check(String statement) {
        return CheckedGlsl.compute(NAMES + "void main() { uint local; " + statement + "; }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            atomicXor(n, 1); ATOMIC_XOR(Data.n, <uint>1)
            atomicMax(x, 1); ATOMIC_MAX(Data.x, <float>1)
            atomicMin(wide, total); ATOMIC_MIN(Data.wide, <int64_t>total)
            atomicCompSwap(pair.y, 1u, 2u); ATOMIC_COMPARE_EXCHANGE(Data.pair.y, 1u, 2u)
            imageAtomicOr(heads, ivec2(0), 4); ATOMIC_OR(Texel(heads, ivec2(0)), 4)
            local = atomicCounterIncrement(counter); Assign(local, ATOMIC_ADD(Counter(counter), 1))
            local = atomicCounterDecrement(counter); Assign(local, SUBTRACT(ATOMIC_SUBTRACT(Counter(counter), 1), 1))
            atomicCounterDecrement(counter); ATOMIC_SUBTRACT(Counter(counter), 1)
            atomicCounter(counter); ATOMIC_LOAD(Counter(counter))
            """)
    void readsEachFormAsOneNode(String statement, String tree) {
        assertEquals(tree, CheckedGlsl.show(check(statement).last()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            atomicAdd(local, 1u); a local variable
            atomicAdd(own, 1u); declare it 'shared'
            atomicAdd(given, 1u); in a readonly buffer
            atomicAdd(fixedCount, 1u); a readonly member
            atomicAdd(setting, 1u); in a uniform block
            atomicAdd(n + 1u, 1u); a computed value
            atomicXor(x, 1.0); it takes integers only
            atomicAdd(pair, uvec2(1)); name a single component
            atomicAdd(small, 1us); 32 or 64 bits
            atomicAdd(total, 1u); uint does not convert to int
            imageAtomicAdd(colours, ivec2(0), 1u); an image of format rgba8ui
            atomicLoad(n); no 'atomicLoad' takes (uint)
            atomicStore(n, 1u, total, 0, 0); the scope must be a constant
            """)
    void saysWhyAnAtomicIsIllegal(String statement, String message) {
        check(statement).assertError(message);
    }

    @Test
    void refusesAParameterAsADestination() {
        CheckedGlsl.compute("shared uint n; void f(inout uint p) { atomicAdd(p, 1u); } void main() { f(n); }")
                .assertError("a copy");
    }

    @Test
    void namesTheVersionThatHasAtomics() {
        String body = "buffer B { uint n; }; void main() { atomicAdd(n, 1u); }";
        new CheckedGlsl(Stage.FRAGMENT, "#version 330\n" + body)
                .assertError("needs GLSL 4.30 or ES 3.10, but this is '#version 330'");
        String extended = "#version 420\n#extension GL_ARB_shader_storage_buffer_object : enable\n";
        assertInstanceOf(Expr.Atomic.class, new CheckedGlsl(Stage.FRAGMENT, extended + body).last());
    }

    @Test
    void keepsScopeAndSemantics() {
        Expr store = check(
                        "atomicStore(n, 1u, gl_ScopeWorkgroup, gl_StorageSemanticsBuffer | gl_StorageSemanticsShared, gl_SemanticsRelease)")
                .last();
        Set<Ordering.Memory> memory = Set.of(Ordering.Memory.BUFFER, Ordering.Memory.SHARED);
        assertEquals(new Ordering(Ordering.Scope.WORKGROUP, false, true, memory), ((Expr.Atomic) store).ordering());
    }

    @Test
    void tellsAWaitFromAFence() {
        Expr.Barrier wait = (Expr.Barrier) check("barrier()").last();
        assertEquals(Ordering.Scope.WORKGROUP, wait.waitsFor());
        assertEquals(Set.of(Ordering.Memory.SHARED), wait.fence().memory());
        Expr.Barrier fence = (Expr.Barrier) check("memoryBarrierBuffer()").last();
        assertEquals(Ordering.Scope.INVOCATION, fence.waitsFor());
        assertEquals(Ordering.fence(Ordering.Scope.DEVICE, Ordering.Memory.BUFFER), fence.fence());
    }
}

package dev.atomport.internal.check.binding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.atomport.BindingRule;
import dev.atomport.Diagnostic;
import dev.atomport.GlslTarget;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.resources.Binding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class AssignBindingsTest {
    private static final String COMPUTE = "[numthreads(1, 1, 1)] void main() { %s }";

    private final Diagnostics diagnostics = new Diagnostics();

    /** Each resource as {@code name=set.binding}, with {@code +counter} if it has one. */
    private String bindings(String text, Options options) {
        Shader shader = ShaderReader.read(Source.of("shader", text), options, diagnostics);
        assertNotNull(shader, () -> diagnostics.list().toString());
        List<String> all = new ArrayList<>();
        for (Decl.Resource resource : Objects.requireNonNull(shader).all(Decl.Resource.class)) {
            Binding binding = resource.binding();
            String counter = binding.counter() == Binding.NONE ? "" : "+" + binding.counter();
            all.add(resource.variable().name() + "=" + binding.set() + "." + binding.number() + counter);
        }
        return String.join(" ", all);
    }

    private String compute(String resources, String body, BindingRule... rules) {
        Options.Builder options = Options.builder();
        Arrays.stream(rules).forEach(options::bindingRule);
        return bindings(resources + COMPUTE.formatted(body), options.build());
    }

    private List<String> codes() {
        return diagnostics.list().stream().map(Diagnostic::code).toList();
    }

    @Test
    void statedBindingsComeFirstAndTheRestFillTheGaps() {
        String resources = "Buffer<uint> a; [[vk::binding(0)]] Buffer<uint> b : register(t7, space3);"
                + "Buffer<uint> c : register(t2); Buffer<uint> d; Buffer<uint> e : register(space4);";
        assertEquals("a=0.1 b=0.0 c=0.2 d=0.3 e=4.0", compute(resources, ""));
        assertEquals(List.of(), codes());
    }

    @Test
    void aResourceThatIsLeftOutKeepsItsBinding() {
        String resources = "Texture2D<double> scene; Texture2D<double> mask : register(t2); Buffer<uint> a;"
                + "cbuffer wide { vector<float, 8> v; } AppendStructuredBuffer<vector<int, 8> > out8; string note = \"none\"; Buffer<uint> b;";
        assertEquals("a=0.1 b=0.6", compute(resources, ""));
        assertFalse(codes().contains("hlsl-place-uncertain"));
    }

    @Test
    void soDoesOneOfGlsl() {
        String text =
                "#version 460\nlayout(local_size_x = 1) in; layout(binding = 0) uniform accelerationStructureNV scene;"
                        + "uniform Wide { coopmat m; }; buffer B { uint n; } b; void main() {}";
        assertEquals("b=0.2", bindings(text, Options.defaults()));
    }

    @Test
    void whatFollowsAGlobalOfUnknownSizeIsWarnedOf() {
        compute("float early; vector<float, 8> wide; float late; Buffer<uint> placed : register(t5);", "");
        assertEquals(1, Collections.frequency(codes(), "hlsl-place-uncertain"));
    }

    @Test
    void onlyACounterThatIsUsedTakesABinding() {
        String resources = "RWStructuredBuffer<uint> a; AppendStructuredBuffer<uint> b; RWStructuredBuffer<uint> c;"
                + "uint next(RWStructuredBuffer<uint> from) { return from.IncrementCounter(); }";
        assertEquals(
                "a=0.0 b=0.1+2 c=0.3+4", compute(resources, "RWStructuredBuffer<uint> alias = c; a[0] = next(alias);"));
    }

    @Test
    void ofTwoThatCollideTheUnusedOneMoves() {
        assertEquals(
                "a=0.1 b=0.0", compute("Buffer<uint> a : register(t0); RWBuffer<uint> b : register(u0);", "b[0] = 1;"));
        assertEquals(List.of("unused-binding-moved"), codes());
    }

    @Test
    void aMoveDisplacesNothingElseAndIsAWarning() {
        String resources = "Buffer<uint> a : register(t0); RWBuffer<uint> b : register(u0); Buffer<uint> c;";
        assertEquals("a=0.0 b=0.2 c=0.1", compute(resources, "b[0] = a[0];"));
        assertEquals(List.of("binding-moved"), codes());
    }

    @Test
    void theStagesOfOneFileAgree() {
        String text = "cbuffer c : register(b0) { float4 p; }; Buffer<float4> t : register(t0);"
                + "float4 vs() : SV_Position { return p; } float4 ps() : SV_Target { return t[0]; }";
        assertEquals("c=0.0 t=0.1", bindings(text, Options.builder().entry("vs").build()));
        assertEquals("c=0.0 t=0.1", bindings(text, Options.builder().entry("ps").build()));
    }

    @Test
    void aliasesStayTogether() {
        String resources =
                "RWBuffer<uint> u : register(u0); Buffer<uint> a : register(t0); Buffer<int> b : register(t0);";
        assertEquals("u=0.0 a=0.1 b=0.1", compute(resources, "u[0] = a[0] + b[0];"));
    }

    @Test
    void openGlNamespacesArePulledApart() {
        String text = "#version 430\nlayout(local_size_x = 1) in; layout(binding = 0) buffer B { uint n; } b;"
                + "layout(binding = 0) uniform atomic_uint x; layout(binding = 0, offset = 4) uniform atomic_uint y;"
                + "void main() { b.n = atomicCounterIncrement(x) + atomicCounterIncrement(y); }";
        assertEquals("b=0.0 x=0.1 y=0.1", bindings(text, Options.defaults()));
    }

    @Test
    void anOpenGlPortKeepsNumbersThatOnlyVulkanWouldConfuse() {
        String text = "cbuffer c : register(b0) { uint n; }; StructuredBuffer<uint> t : register(t0);"
                + "RWStructuredBuffer<uint> u : register(u0); Buffer<uint> v : register(t5, space1);"
                + COMPUTE.formatted("u[n] = t[0] + v[0];");
        assertEquals(
                "c=0.0 t=0.0 u=0.1 v=0.5",
                bindings(text, Options.builder().target(GlslTarget.OPENGL).build()));
        assertEquals(List.of("binding-moved", "space-dropped"), codes());
    }

    @Test
    void anOpenGlArrayLeavesNoRoomWithinIt() {
        String text =
                "Buffer<uint> a[3] : register(t0); Buffer<uint> b : register(t1, space1);" + COMPUTE.formatted("");
        assertEquals(
                "a=0.0 b=0.3",
                bindings(text, Options.builder().target(GlslTarget.OPENGL).build()));
    }

    @Test
    void shiftsAndMapsApply() {
        String resources = "Buffer<uint> a : register(t1); Buffer<uint> b : register(t1, space9);"
                + "RWBuffer<uint> c : register(u1); RWBuffer<uint> d : register(u2);";
        String placed = compute(
                resources,
                "",
                new BindingRule.Shift('t', 10, BindingRule.ALL_SPACES),
                new BindingRule.Shift('t', 20, 9),
                new BindingRule.SpaceToSet(9, 1),
                new BindingRule.ByName("c", 2, 5),
                new BindingRule.ByRegister('u', 2, 0, 3, 6));
        assertEquals("a=0.11 b=1.21 c=2.5 d=3.6", placed);
    }

    @Test
    void aSpaceTooLargeForASetIsMappedAndReported() {
        assertEquals("a=0.0 b=1.3", compute("Buffer<uint> a; Buffer<uint> b : register(t3, space1000);", ""));
        assertEquals(List.of("space-too-large"), codes());
    }

    @Test
    void aShiftPastTheLargestNumberIsAnError() {
        Options options = Options.builder()
                .bindingRule(new BindingRule.Shift('t', Integer.MAX_VALUE, 0))
                .build();
        assertNull(ShaderReader.read(
                Source.of("a", "Buffer<uint> a : register(t1);" + COMPUTE.formatted("")), options, diagnostics));
        assertEquals(List.of("binding-out-of-range"), codes());
    }
}

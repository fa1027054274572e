package dev.atomport.internal.check.annotations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.check.annotations.Annotations.Fate;
import dev.atomport.internal.check.annotations.Annotations.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * No qualifier, attribute, pragma or semantic vanishes: each changes the port, has a diagnostic, or is listed as
 * meaningless. The shaders in {@code annotation-hosts} have a mark, such as {@code @MEMBER}, wherever one can stand.
 */
class AnnotationsTest {
    private static final Pattern MARK = Pattern.compile("@([A-Z]+) ?");

    /** What an annotation needs after its name. */
    private static final Map<String, String> ARGUMENTS = Map.ofEntries(
            Map.entry("[vk::builtin]", "(\"PointSize\")"),
            Map.entry("[vk::image_format]", "(\"rgba8\")"),
            Map.entry("[vk::offset]", "(128)"),
            Map.entry("[vk::index]", "(1)"),
            Map.entry("[rootsignature]", "(\"\")"),
            Map.entry("[shader]", "(\"hull\")"),
            Map.entry("pack_matrix", "(row_major)"),
            Map.entry("push_macro", "(\"OTHER\")"),
            Map.entry("pop_macro", "(\"SCALE\")"),
            Map.entry("shader_stage", "(vertex)"),
            Map.entry("stdgl", " invariant(all)"));

    private static final Map<String, String> SPELLINGS = Stream.of(
                    "STDGL",
                    "nonuniformEXT",
                    "rayPayloadEXT",
                    "rayPayloadInEXT",
                    "callableDataEXT",
                    "callableDataInEXT",
                    "hitAttributeEXT",
                    "taskPayloadSharedEXT",
                    "perprimitiveEXT",
                    "pervertexEXT",
                    "pervertexNV")
            .collect(Collectors.toMap(word -> word.toLowerCase(Locale.ROOT), word -> word));

    /** What has no effect in one shader of one file, and has tests of its own. */
    private static final Set<String> NEED_MORE = Set.of("once", "push_macro", "tbuffer", "cbuffer");

    @ParameterizedTest
    @EnumSource(Language.class)
    void whatIsReadChangesThePortOrIsReported(Language language) throws IOException {
        Annotations table = Annotations.of(language);
        List<String> hosts = hosts(language);
        List<String> silent = new ArrayList<>();
        for (String word : table.words()) {
            for (Place place : Place.values()) {
                Fate fate = table.fate(word, place);
                boolean mustShow = fate == Fate.DROPPED || (fate == Fate.READ && !NEED_MORE.contains(word));
                if (mustShow && hosts.stream().noneMatch(host -> shows(language, host, word, place))) {
                    silent.add(word + " at " + place);
                }
            }
        }
        assertEquals(List.of(), silent);
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void anUnlistedWordIsReportedEverywhere(Language language) throws IOException {
        String host = hosts(language).get(0);
        for (Place place : Place.values()) {
            String qualifier = language == Language.GLSL && place != Place.STATEMENT ? "precision" : "[novel]";
            String word = place == Place.PRAGMA ? "novel" : qualifier;
            if (place != Place.LAYOUT && Annotations.of(language).fate(word, place) == Fate.UNKNOWN) {
                assertTrue(shows(language, host, word, place), word + " at " + place);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void theHostsPortQuietly(Language language) throws IOException {
        for (String host : hosts(language)) {
            Translation port = port(language, MARK.matcher(host).replaceAll(""));
            assertTrue(port.succeeded(), port.diagnostics()::toString);
            assertTrue(port.diagnostics().stream().noneMatch(each -> each.code().startsWith("annotation")));
        }
    }

    /** The system values of DXC's {@code DxilSemantic.cpp}, and one that it does not have. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "VertexID",
                "InstanceID",
                "Position",
                "RenderTargetArrayIndex",
                "ViewportArrayIndex",
                "ClipDistance",
                "CullDistance",
                "OutputControlPointID",
                "DomainLocation",
                "PrimitiveID",
                "GSInstanceID",
                "SampleIndex",
                "IsFrontFace",
                "Coverage",
                "InnerCoverage",
                "Target",
                "Depth",
                "DepthLessEqual",
                "DepthGreaterEqual",
                "StencilRef",
                "DispatchThreadID",
                "GroupID",
                "GroupIndex",
                "GroupThreadID",
                "TessFactor",
                "InsideTessFactor",
                "ViewID",
                "Barycentrics",
                "ShadingRate",
                "CullPrimitive",
                "StartVertexLocation",
                "StartInstanceLocation",
                "Novel"
            })
    void noSystemValueIsTakenForAVarying(String name) {
        String shader = "float4 main(nointerpolation uint value : %s) : SV_Target { return value; }";
        // Only a vertex shader is given the instance, which it hands on like any other value.
        assertEquals(
                name.equals("InstanceID"),
                outcome(Language.HLSL, shader.formatted("PLAIN"))
                        .equals(outcome(Language.HLSL, shader.formatted("SV_" + name))));
    }

    @ParameterizedTest
    @CsvSource({
        "pixel_center_integer, in vec4 gl_FragCoord",
        "xfb_offset = 0, out vec4 more",
        "index = 1, out vec4 more",
        "component = 1, in float more",
        "align = 64, uniform B { float a; float b; }",
        "row_major, uniform B { mat4 m; }",
        "novel, uniform B { float a; }",
        "novel, in vec4 more",
        "novel, uniform sampler2D more"
    })
    void noLayoutQualifierVanishes(String layout, String declaration) {
        String shader = "#version 460\nlayout(location = 0) out vec4 colour;\n%s %s;\n"
                + "void main() { colour = gl_FragCoord; gl_FragDepth = 0.5; }";
        assertNotEquals(
                outcome(Language.GLSL, shader.formatted("", declaration)),
                outcome(Language.GLSL, shader.formatted("layout(" + layout + ")", declaration)));
    }

    /** Whether the word, at some mark of its place, changes the port or what is said of it. */
    private static boolean shows(Language language, String host, String word, Place place) {
        String plain = outcome(language, MARK.matcher(host).replaceAll(""));
        for (Matcher mark = MARK.matcher(host); mark.find(); ) {
            String marked =
                    host.substring(0, mark.start()) + spelling(language, word, place) + host.substring(mark.end());
            if (mark.group(1).equals(place.name())) {
                String changed = outcome(language, MARK.matcher(marked).replaceAll(""));
                if (!changed.equals(plain) && !changed.contains("[syntax]")) {
                    return true;
                }
            }
        }
        return false;
    }

    private static String spelling(Language language, String word, Place place) {
        String name = SPELLINGS.getOrDefault(word, word.replaceAll("[\\[\\]]", ""));
        if (place == Place.PRAGMA) {
            return "#pragma " + name + ARGUMENTS.getOrDefault(word, "");
        } else if (!word.startsWith("[")) {
            return name + " ";
        } else if (language == Language.GLSL) {
            return "[[" + name + "]] ";
        }
        String attribute = name + ARGUMENTS.getOrDefault(word, "(5)");
        return name.startsWith("vk::") ? "[[" + attribute + "]] " : "[" + attribute + "] ";
    }

    /** The port, less its layout, and the codes of its diagnostics. */
    private static String outcome(Language language, String text) {
        Translation port = port(language, text);
        return port.text().replaceAll("\\s+", "")
                + port.diagnostics().stream()
                        .map(each -> "[" + each.code() + "]")
                        .toList();
    }

    private static Translation port(Language language, String text) {
        return Atomport.translate(
                Source.of("host", text),
                Options.builder()
                        .language(language)
                        .target(text.contains("// ES") ? GlslTarget.ES : GlslTarget.VULKAN)
                        .build());
    }

    private static List<String> hosts(Language language) throws IOException {
        String name = "annotation-hosts." + language.name().toLowerCase(Locale.ROOT) + ".txt";
        try (InputStream bytes = AnnotationsTest.class.getResourceAsStream(name)) {
            return List.of(new String(bytes.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^---\n"));
        }
    }
}

package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PipelineOutputsTest extends WorkspaceTestBase {
    private static final String ODD_HEADER = "a b#c$d.h";

    @Test
    void makeReadsTheDepfile() throws Exception {
        assumeTrue(Workspace.installed("make"), "make is not installed");
        Path header = portWithOddHeader();
        work.write("Makefile", "a.comp:\n\t@true\ninclude a.d\n");
        work.start("make", "-q").expect(0);
        Files.setLastModifiedTime(header, FileTime.fromMillis(System.currentTimeMillis() + 3_600_000));
        work.start("make", "-q").expect(1);
        Files.delete(header);
        work.start("make").expect(0);
    }

    @Test
    void ninjaReadsTheDepfile() throws Exception {
        assumeTrue(Workspace.installed("ninja"), "ninja is not installed");
        portWithOddHeader();
        work.write(
                "build.ninja",
                "rule port\n  command = true\n  depfile = a.d\n  deps = gcc\nbuild a.comp: port a.hlsl\n");
        work.start("ninja").expect(0);
        String recorded = work.start("ninja", "-t", "deps").expect(0).out();
        assertEquals(
                List.of("a.hlsl", ODD_HEADER),
                recorded.strip().lines().skip(1).map(String::strip).toList());
    }

    private Path portWithOddHeader() {
        Path header = work.write(ODD_HEADER, "");
        work.write("a.hlsl", "#include \"" + ODD_HEADER + "\"\n" + Workspace.HLSL);
        work.run("translate a.hlsl -o a.comp --depfile a.d").expect(0);
        assertEquals("a.comp: a.hlsl \\\n  a\\ b\\#c$$d.h\n\na\\ b\\#c$$d.h:\n", work.read("a.d"));
        return header;
    }

    @Test
    void reflectionTellsTheHostWhereEverythingIs() throws IOException {
        work.write("a.hlsl", """
                cbuffer Frame : register(b0, space1) { float first; float3 second; };
                RWStructuredBuffer<uint> buffer : register(u2);
                [numthreads(4, 2, 1)]
                void main() { buffer[buffer.IncrementCounter()] = first + second.x; }
                """);
        work.run("translate a.hlsl -o a.comp --reflect r.json -fvk-u-shift 10 all")
                .expect(0);
        JsonNode shader = new ObjectMapper().readTree(work.read("r.json")).at("/shaders/0");
        assertEquals("[4,2,1]", shader.get("groupSize").toString());
        assertEquals(1, shader.at("/resources/0/set").asInt());
        assertEquals(4, shader.at("/resources/0/members/1/offset").asInt());
        assertEquals("buffer", shader.at("/resources/1/name").asText());
        assertEquals(12, shader.at("/resources/1/binding").asInt());
        assertTrue(shader.at("/resources/1").has("counterBinding"));
        assertEquals("buffer", shader.at("/renames/0/from").asText());
    }

    @Test
    void theSourceMapLeadsFromTheAtomicToItsSource() throws IOException {
        work.write("in/a.hlsl", "\n".repeat(40) + Workspace.HLSL);
        work.run("translate in -o out --source-map").expect(0);
        JsonNode map = new ObjectMapper().readTree(work.read("out/a.comp.map"));
        assertEquals("../in/a.hlsl", map.at("/sources/0").asText());
        Iterator<String> port = work.read("out/a.comp").lines().iterator();
        int line = 1;
        for (String segment : map.get("mappings").asText().split(";")) {
            line += segment.isEmpty() ? 0 : decode(segment).get(2);
            if (port.next().contains("atomicXor")) {
                break;
            }
        }
        assertEquals(46, line);
    }

    @Test
    void aKeptHeaderHasASourceMapOfItsOwn() throws IOException {
        work.write("in/one.hlsli", "uint one() { return 1; }\n");
        work.write("in/a.hlsl", "#include \"one.hlsli\"\n" + Workspace.HLSL);
        work.write("in/b.hlsl", "#include \"one.hlsli\"\n" + Workspace.HLSL);
        work.run("translate in -o out --keep-includes --source-map").expect(0);
        assertEquals(
                "../in/one.hlsli",
                new ObjectMapper()
                        .readTree(work.read("out/one.glsl.map"))
                        .at("/sources/0")
                        .asText());
    }

    private static List<Integer> decode(String segment) {
        List<Integer> values = new ArrayList<>();
        int value = 0;
        int shift = 0;
        for (char c : segment.toCharArray()) {
            int digit = Base64.getDecoder().decode("AAA" + c)[2];
            value |= (digit & 31) << shift;
            shift += 5;
            if (digit < 32) {
                values.add((value & 1) == 0 ? value >> 1 : -(value >> 1));
                value = 0;
                shift = 0;
            }
        }
        return values;
    }

    @Test
    void theReportLinksLinesMarksAtomicsAndKeepsShaderTextAsText() {
        work.write("in/a&b.hlsl", "// </code><script>alert(1)</script> InterlockedAdd\n" + Workspace.HLSL);
        work.write("in/bad.hlsl", Workspace.BROKEN);
        work.run("translate in -o out --report r.html").expect(1);
        String page = work.read("r.html");
        assertFalse(page.contains("<script>alert"));
        assertFalse(page.contains("<mark>InterlockedAdd"));
        assertTrue(page.contains("<a href=\"#s1\">in/a&amp;b.hlsl</a>"));
        assertEquals(keyOfLineWith(page, "InterlockedXor"), keyOfLineWith(page, "atomicXor"));
        assertTrue(page.contains(
                "missing = <span class=\"literal\">1</span>;</code></div>\n<div class=\"message error\">"));
        assertFalse(Pattern.compile("\\b(src|href)=\"[^#]").matcher(page).find(), "the page needs another file");
    }

    private static String keyOfLineWith(String page, String atomic) {
        Matcher line = Pattern.compile("data-key=\"(\\d+)\">.*<mark>" + atomic + "</mark>")
                .matcher(page);
        assertTrue(line.find(), atomic);
        return line.group(1);
    }
}

package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.internal.validate.ToolException;
import dev.atomport.internal.vulkan.VulkanDevice;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** What {@code run}, {@code check} and {@code verify} print and write, and how they exit. */
class RunningCommandsTest extends WorkspaceTestBase {
    private static final String RACY =
            Workspace.HLSL.replace("InterlockedXor(words[0], 1u << id.x)", "words[0] ^= 1u << id.x");
    private static final String STRAYS = Workspace.HLSL.replace("words[0]", "words[id.x * 1000]");

    private void job(String text) {
        work.write("job.json", text.replace('\'', '"'));
    }

    @Test
    void runPrintsByNameAndDumpsEveryResourceOfTheJob() throws IOException {
        work.write("a.hlsl", Workspace.HLSL);
        job(
                "{'resources': [{'name': 'Out', 'binding': 0, 'data': [256, 7]}, {'name': 'Spare', 'binding': 5, 'hex': '2a'}]}");
        assertEquals(
                "words[0..1] = 511, 7\n",
                work.run("run a.hlsl --job job.json --dump out").expect(0).out());
        assertArrayEquals(new byte[] {-1, 1, 0, 0, 7, 0, 0, 0}, Files.readAllBytes(work.root.resolve("out/Out.bin")));
        assertEquals("*", work.read("out/Spare.bin"));
    }

    @Test
    void runExitsByWhoIsAtFault() {
        work.write("a.hlsl", Workspace.HLSL);
        job("{'resources': [{'name': 'words', 'count': 1}],\n'expect': [{'name': 'words', 'data': [3]}]}");
        work.run("run a.hlsl --job job.json")
                .expect(1)
                .saying("job.json:2:12")
                .saying("words[0] is 255, but the job expects 3");
        work.run("run a.hlsl --job absent.json").expect(3);
        work.run("run a.hlsl --groups 1,0").expect(2);
        work.run("run a.hlsl --png words=a.png").expect(2);
        work.run("run a.hlsl a.hlsl").expect(2);
    }

    @Test
    void runOnlyExecutes() {
        work.write("racy.hlsl", RACY);
        work.write("strays.hlsl", STRAYS);
        work.run("run racy.hlsl").expect(0);
        work.run("run strays.hlsl").expect(0).saying("warning");
    }

    @Test
    void runDrawsAnImage() throws IOException {
        work.write("a.comp", """
                #version 450
                layout(local_size_x = 2) in;
                layout(rgba8, binding = 0) writeonly uniform image2D target;
                void main() { imageStore(target, ivec2(gl_GlobalInvocationID.xy), vec4(gl_GlobalInvocationID.xy, 0.2, 1.0)); }
                """);
        job("{'groups': [1, 2], 'resources': [{'name': 'target', 'size': [3, 2]}]}");
        work.run("run a.comp --job job.json --png target=a.png").expect(0);
        BufferedImage picture = ImageIO.read(work.root.resolve("a.png").toFile());
        assertEquals(
                List.of(0xFFFF0033, 0xFF00FF33, 0),
                List.of(picture.getRGB(1, 0), picture.getRGB(0, 1), picture.getRGB(2, 1)));
    }

    @Test
    void checkFindsARaceAndItsSeedReplaysIt() {
        work.write("a.hlsl", Workspace.HLSL);
        work.write("racy.hlsl", RACY);
        assertTrue(work.run("check a.hlsl").expect(0).out().contains("no fault found"));
        work.run("check racy.hlsl").expect(1).saying("words[0]").saying("--seed 0");
        assertTrue(work.run("check racy.hlsl --seed 0").expect(1).out().contains("in 1 run"));
    }

    @Test
    void checkFailsOutOfBoundsOnlyWhenAJobGaveTheSize() {
        work.write("a.hlsl", STRAYS);
        job("{'resources': [{'name': 'words', 'count': 8}]}");
        work.run("check a.hlsl").expect(0).saying("warning");
        work.run("check a.hlsl --job job.json").expect(1);
    }

    @Test
    void verifyTakesTwoLanguagesAsAPairAndOneAsABatch() {
        work.write("a.hlsl", Workspace.HLSL);
        work.write("racy.hlsl", RACY);
        work.write("a.comp", Workspace.GLSL);
        String pair = work.run("verify a.hlsl a.comp").expect(0).out();
        // Only HLSL masks the count of the shift, which matters from the fifth group on.
        assertTrue(pair.contains("a.hlsl: not proved") && pair.contains("a.hlsl: source and port agree"), pair);
        assertTrue(work.run("verify a.hlsl racy.hlsl").expect(0).out().contains("racy.hlsl: proved"));
        work.run("verify a.hlsl --port racy.hlsl").expect(1).saying("in the port but not in the source");
    }

    @Test
    void verifySavesAJobThatReproducesADifference() {
        work.write("a.hlsl", Workspace.HLSL);
        work.write("a.comp", Workspace.GLSL.replace("atomicXor", "atomicOr"));
        String found = work.run("verify a.hlsl a.comp --save-job saved")
                .expect(1)
                .saying("words[0] is ")
                .err();
        assertEquals(
                found,
                work.run("verify a.hlsl a.comp --job saved/a.hlsl.json")
                        .expect(1)
                        .err());
    }

    @Test
    void verifyCoversEveryKeptConfiguration() {
        String branches = "#ifdef WIDE\n#define BIT %s\n#else\n#define BIT 1u\n#endif\n";
        work.write("a.hlsl", branches.formatted("3u") + Workspace.HLSL.replace("1u", "BIT"));
        work.write("a.comp", Workspace.GLSL.replace("1u", "BIT").replace("void", branches.formatted("2u") + "void"));
        String out = work.run("verify a.hlsl --keep-switch WIDE").expect(0).out();
        assertEquals(2, out.lines().filter(line -> line.contains(": proved")).count(), out);
        work.run("verify a.hlsl a.comp").expect(0);
        work.run("verify a.hlsl a.comp --keep-switch WIDE").expect(1);
    }

    @Test
    void verifyNeedsNoValueForASwitchWithStatedOnes() {
        work.write("a.hlsl", Workspace.HLSL.replace("1u", "(TYPE) 1"));
        String out = work.run("verify a.hlsl --keep-switch TYPE=int,uint --inputs 1")
                .expect(0)
                .out();
        assertTrue(out.contains("with -DTYPE=int: source and port agree"), out);
    }

    @Test
    void verifyTakesTheHeadersAsABatchSharesThem() {
        work.write(
                "in/bit.hlsli",
                "#include \"sub/bit.hlsli\"\nuint bit() { return one() * BITS; }\n#ifdef MORE\nuint more() { return 2; }\n#endif\n");
        work.write("in/sub/bit.hlsli", "#include \"one.hlsli\"\n");
        work.write("in/sub/one.hlsli", "uint one() { return 1; }\n");
        String shader = "#include \"bit.hlsli\"\n" + Workspace.HLSL.replace("1u", "bit()");
        work.write("in/a.hlsl", "#define BITS 1u\n" + shader);
        work.write("in/b.hlsl", "#define BITS 3u\n#define MORE\n" + shader);
        work.run("verify in --keep-includes --inputs 1 -Werror").expect(0).saying("2 verified");
        work.run("verify in/a.hlsl --port in/b.hlsl --keep-includes").expect(2);
    }

    @Test
    void verifyFailsIfTheDeviceGetsNoInput() {
        work.write("racy.hlsl", RACY);
        work.write("edge.hlsl", """
                RWTexture2D<uint> target : register(u0);
                Texture2D<uint> from : register(t1);
                [numthreads(8, 8, 1)]
                void main(uint3 id : SV_DispatchThreadID) { target[id.xy] = from[id.xy - 1]; }
                """);
        boolean guardsImages;
        try (VulkanDevice device = VulkanDevice.open()) {
            guardsImages = device.guardsImages();
        } catch (ToolException e) {
            guardsImages = Assumptions.abort(e.getMessage());
        }
        work.run("verify racy.hlsl --device vulkan --inputs 1").expect(1).saying("no-input-for-device");
        work.run("verify edge.hlsl --device vulkan --inputs 1").expect(guardsImages ? 0 : 1);
    }

    @Test
    void aJobSetsTheStepBudget() {
        work.write("a.hlsl", Workspace.HLSL.replace("InterlockedXor", "for (int i = 0; i < 1000; i++) InterlockedXor"));
        job("{'stepBudget': 500, 'resources': [{'name': 'words', 'count': 1}]}");
        work.run("run a.hlsl").expect(0);
        work.run("run a.hlsl --job job.json").expect(1).saying("more than 500 steps");
    }
}

package dev.atomport.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
    private static final String GLSL = """
            #version 460
            #extension GL_KHR_memory_scope_semantics : require
            #extension GL_KHR_shader_subgroup_basic : require
            layout(local_size_x = %s) in;
            %s
            layout(binding = 1) buffer Flags { uint flags[]; };
            layout(binding = 2) writeonly buffer Seen { uint seen[]; };
            void main() { uint id = gl_GlobalInvocationID.x;
            #line 1
            %s
            }
            """;
    private static final String HLSL = """
            %2$s
            RWStructuredBuffer<uint> flags : register(u1);
            RWStructuredBuffer<uint> seen : register(u2);
            [numthreads(%1$s, 1, 1)] void main(uint id : SV_DispatchThreadID) { uint old;
            #line 1
            %3$s
            }
            """;
    private static final String COHERENT = "layout(binding = 0) coherent buffer Data { uint data[]; };";
    private static final String PLAIN = "layout(binding = 0) buffer Data { uint data[]; };";
    private static final String UAV = "RWStructuredBuffer<uint> data : register(u0);";
    private static final String MESSAGE = """
            if (id == 0u) { data[0] = 7u; %s atomicExchange(flags[0], 1u); }
            if (id == 1u && atomicOr(flags[0], 0u) == 1u) { %s seen[0] = data[0]; }
            """;
    private static final String FENCE = "memoryBarrierBuffer();";

    @TempDir
    Path directory;

    static Source glsl(int groupSize, String declarations, String body) {
        return Source.of("test.comp", GLSL.formatted(groupSize, declarations, body));
    }

    static Source hlsl(int groupSize, String declarations, String body) {
        return Source.of("test.hlsl", HLSL.formatted(groupSize, declarations, body));
    }

    private static VerifyOptions.Builder groups(int count) {
        return VerifyOptions.builder().groups(count, 1, 1);
    }

    private VerifyOptions.Builder job(String text) throws IOException {
        return VerifyOptions.builder()
                .job(JobFile.read(directory, Files.writeString(directory.resolve("job.json"), text)));
    }

    private static Verdict check(Source source, VerifyOptions.Builder how) {
        try (Verifier verifier = Verifier.builder().build()) {
            return verifier.check(source, Options.defaults(), how.build());
        }
    }

    /** The severity and code of each diagnostic. */
    private static List<String> found(Source source, VerifyOptions.Builder how) {
        return check(source, how).diagnostics().stream()
                .map(each -> each.severity().name().toLowerCase(Locale.ROOT) + " " + each.code())
                .toList();
    }

    private static void assertQuiet(Source source, VerifyOptions.Builder how) {
        assertEquals(List.of(), check(source, how).diagnostics());
    }

    /** What the first diagnostic says after its first sentence. */
    private static String remedy(Source source, VerifyOptions.Builder how) {
        String message = check(source, how).diagnostics().get(0).message();
        return message.substring(message.indexOf(". ") + 2).replaceFirst(" \\(replay.*", "");
    }

    @Test
    void aMessageBetweenGroupsNeedsCoherenceAndBothFences() {
        assertQuiet(glsl(1, COHERENT, MESSAGE.formatted(FENCE, FENCE)), groups(2));
        assertEquals(
                "They are synchronised, but the write may stay in its own cache: declare 'Data' coherent",
                remedy(glsl(1, PLAIN, MESSAGE.formatted(FENCE, FENCE)), groups(2)));
        assertEquals(
                "Nothing releases the write: call memoryBarrierBuffer() between it and the atomic that announces it",
                remedy(glsl(1, COHERENT, MESSAGE.formatted("", FENCE)), groups(2)));
        assertEquals(
                "Nothing acquires the write: call memoryBarrierBuffer() between the atomic that learns of it and this read",
                remedy(glsl(1, COHERENT, MESSAGE.formatted(FENCE, "")), groups(2)));
        assertEquals(
                "A relaxed atomic orders nothing: call memoryBarrierBuffer() after the write, and again before this read,"
                        + " and declare 'Data' coherent",
                remedy(glsl(1, PLAIN, MESSAGE.formatted("", "")), groups(2)));
        assertEquals(
                "A fence between them does not reach as far as the other invocation: use memoryBarrierBuffer()",
                remedy(glsl(1, COHERENT, MESSAGE.formatted("groupMemoryBarrier();", FENCE)), groups(2)));
        assertEquals(
                "A fence between them leaves out this memory, or that of the flag: use memoryBarrier()",
                remedy(glsl(1, COHERENT, MESSAGE.formatted("memoryBarrierImage();", FENCE)), groups(2)));
    }

    @Test
    void aQualifierHoldsForItsScopeAndItsMemberOnly() {
        String body = MESSAGE.formatted(FENCE, FENCE);
        String narrow = "layout(binding = 0) workgroupcoherent buffer Data { uint data[]; };";
        assertQuiet(glsl(2, narrow, body), groups(1));
        assertEquals(List.of("error data-race"), found(glsl(1, narrow, body), groups(2)));
        assertQuiet(glsl(1, "layout(binding = 0) buffer Data { uint other; coherent uint data[]; };", body), groups(2));
        assertEquals(
                List.of("error data-race"),
                found(
                        glsl(1, "layout(binding = 0) buffer Data { coherent uint other; uint data[]; };", body),
                        groups(2)));
    }

    @Test
    void aFailedCompareExchangeHasItsOwnOrder() {
        String body = """
                if (id == 0u) { data[0] = 7u; memoryBarrierBuffer(); atomicExchange(flags[0], 1u); }
                if (id == 1u && atomicCompSwap(flags[0], 5u, 6u, gl_ScopeDevice, gl_StorageSemanticsBuffer, gl_SemanticsAcquire, %s) == 1u) seen[0] = data[0];
                """;
        assertQuiet(glsl(1, COHERENT, body.formatted("gl_StorageSemanticsBuffer, gl_SemanticsAcquire")), groups(2));
        assertEquals(List.of("error data-race"), found(glsl(1, COHERENT, body.formatted("0, 0")), groups(2)));
    }

    @Test
    void atomicsRaceOutsideTheirScope() {
        Source source = glsl(2, "", "atomicAdd(flags[0], 1u, gl_ScopeWorkgroup, 0, 0);");
        assertQuiet(source, groups(1));
        assertEquals("Each is atomic only within its scope: give both gl_ScopeDevice", remedy(source, groups(2)));
    }

    @Test
    void aUavIsCoherentWithinItsGroup() {
        String body = """
                if (id == 0) { data[0] = 7; DeviceMemoryBarrier(); InterlockedExchange(flags[0], 1, old); }
                if (id == 1) { InterlockedOr(flags[0], 0, old); DeviceMemoryBarrier(); if (old == 1) seen[0] = data[0]; }
                """;
        assertQuiet(hlsl(2, UAV, body), groups(1));
        assertQuiet(hlsl(1, "globallycoherent " + UAV, body), groups(2));
        assertEquals(
                "They are synchronised, but the write may stay in its own cache: declare 'data' globallycoherent",
                remedy(hlsl(1, UAV, body), groups(2)));
    }

    @Test
    void theUsualIdiomsOfPlainGlslAreQuiet() {
        assertQuiet(
                glsl(8, COHERENT, "data[id] = id; memoryBarrierBuffer(); barrier(); seen[id] = data[id ^ 7u];"),
                groups(2));
        assertQuiet(
                glsl(8, COHERENT, "data[id] = id; groupMemoryBarrier(); barrier(); seen[id] = data[id ^ 7u];"),
                groups(2));
        assertQuiet(glsl(8, "shared uint s[8];", "s[id] = id; subgroupBarrier(); seen[id] = s[id ^ 3u];"), groups(1));
        assertQuiet(glsl(4, COHERENT + " shared bool last;", """
                data[id] = id;
                memoryBarrierBuffer();
                barrier();
                if (id % 4u == 0u) last = atomicAdd(flags[0], 1u) == 2u;
                barrier();
                memoryBarrierBuffer();
                if (last) seen[id % 4u] = data[id % 4u] + data[4u + id % 4u] + data[8u + id % 4u];
                """), groups(3));
    }

    @Test
    void aRaceComesWithItsSteps() {
        Verdict verdict =
                check(glsl(1, PLAIN, MESSAGE.formatted(FENCE, FENCE)), groups(2).schedules(1));
        assertEquals("""
                the steps to line 2 [data-race]:
                  invocation                line  access                 value
                  (0,0,0) of group (0,0,0)  1     write data[0]          7
                  (0,0,0) of group (0,0,0)  1     fence
                  (0,0,0) of group (0,0,0)  1     atomic write flags[0]  0 -> 1
                  (0,0,0) of group (1,0,0)  2     atomic read flags[0]   1
                  (0,0,0) of group (1,0,0)  2     fence
                  (0,0,0) of group (1,0,0)  2     read data[0]           7
                1 fault found on generated input 1 (distinct values) in 1 run, and in 1 more with colliding values; 2 of 2 atomics reached""", verdict.summary());
        assertEquals(
                6,
                Pattern.compile("class=\"event\"")
                        .matcher(verdict.timelines())
                        .results()
                        .count());
    }

    @Test
    void aRelaxedLoadMayBeStaleAndItsSeedReplaysIt() throws IOException {
        String body = """
                if (id == 0u) { atomicExchange(flags[1], 1u); %1$s atomicExchange(flags[0], 1u); }
                if (id == 1u && atomicOr(flags[0], 0u) == 1u) { %2$s seen[0] = 1u - atomicLoad(flags[1], gl_ScopeDevice, 0, 0); }
                """;
        VerifyOptions.Builder job = job("""
                {"groups": [2, 1, 1], "resources": [{"name": "flags", "count": 2}, {"name": "seen", "count": 1}],
                 "expect": [{"name": "seen", "data": [0]}]}""");
        assertQuiet(glsl(1, "", body.formatted(FENCE, FENCE)), job);
        Source relaxed = glsl(1, "", body.formatted("", ""));
        Diagnostic missed = check(relaxed, job).diagnostics().get(0);
        assertEquals(
                List.of(2),
                missed.related().stream().map(each -> each.location().line()).toList());
        long seed = Long.parseLong(missed.message().replaceAll(".*--seed (-?\\d+).*", "$1"));
        assertEquals(List.of(missed), check(relaxed, job.seed(seed)).diagnostics());
    }

    @Test
    void anAtomicMayTakeEffectAfterTheNextUnlessAFenceLiesBetween() throws IOException {
        String body = """
                atomicAdd(flags[1], 10u); %1$s
                if (atomicAdd(flags[0], 1u) == 1u) { %1$s seen[0] = atomicExchange(flags[1], 0u); }
                """;
        VerifyOptions.Builder job = job("""
                {"groups": [2, 1, 1], "resources": [{"name": "flags", "count": 2}, {"name": "seen", "count": 1}],
                 "expect": [{"name": "seen", "data": [20]}]}""");
        assertQuiet(glsl(1, "", body.formatted(FENCE)), job);
        Source relaxed = glsl(1, "", body.formatted(""));
        Diagnostic missed = check(relaxed, job).diagnostics().get(0);
        assertEquals(1, missed.related().get(0).location().line());
        assertTrue(missed.related().get(0).message().contains("took effect after its later ones"));
        long seed = Long.parseLong(missed.message().replaceAll(".*--seed (-?\\d+).*", "$1"));
        assertEquals(List.of(missed), check(relaxed, job.seed(seed)).diagnostics());
    }

    @Test
    void anInvocationSeesItsOwnAtomicsHoweverLate() throws IOException {
        assertQuiet(glsl(2, "", """
                atomicExchange(flags[id], 1u); atomicAdd(flags[4], 1u); atomicAdd(flags[id], 2u);
                seen[id] = atomicExchange(flags[5], 0u) + (id == 0u ? flags[id] : atomicOr(flags[id], 0u));
                """), job("""
                {"resources": [{"name": "flags", "count": 6}, {"name": "seen", "count": 2}],
                 "expect": [{"name": "seen", "data": [3, 3]}, {"name": "flags", "data": [3, 3, 0, 0, 2, 0]}]}"""));
    }

    @Test
    void aCompareExchangeThatOnlyReadsMayBeStale() throws IOException {
        String body = """
                if (id == 0u) { seen[1] = atomicExchange(flags[1], 1u); atomicExchange(flags[0], 1u); }
                if (id == 1u && atomicAdd(flags[0], 2u) == 1u) seen[0] = 1u - atomicCompSwap(flags[1], 0u, %s);
                """;
        VerifyOptions.Builder job = job("""
                {"groups": [2, 1, 1], "resources": [{"name": "flags", "count": 2}, {"name": "seen", "count": 2}],
                 "expect": [{"name": "seen", "data": [0, 0]}]}""");
        assertEquals(List.of("error expectation-failed"), found(glsl(1, "", body.formatted("0u")), job));
        // It cannot have found the older value without writing.
        assertQuiet(glsl(1, "", body.formatted("5u")), job);
    }

    @Test
    void aSubgroupInLockstepMayTakeEitherArmFirst() {
        String set = "atomicExchange(flags[0], 1u);";
        String wait = "while (atomicOr(flags[0], 0u) == 0u) {}";
        assertEquals(List.of("error hang"), found(glsl(2, "", "if (id == 0u) " + set + " else " + wait), groups(1)));
        assertQuiet(glsl(2, "", "if (id == 0u) " + set + " else atomicAdd(flags[1], 1u); " + wait), groups(1));
    }

    @Test
    void aLastGroupIsReachedThoughAConstantCountsTheGroups() {
        String count = " cbuffer Sizes : register(b3) { uint count; };";
        String body = """
                if (id % 4 > 0) return;
                data[id / 4] = id; DeviceMemoryBarrier(); InterlockedAdd(flags[0], 1, old); DeviceMemoryBarrier();
                if (old == count - 1) seen[0] = data[0] + data[1];
                """;
        assertEquals(List.of("error data-race"), found(hlsl(4, UAV + count, body), groups(2)));
        assertEquals(List.of("warning data-race"), found(hlsl(4, UAV + count, body), VerifyOptions.builder()));
        assertQuiet(hlsl(4, "globallycoherent " + UAV + count, body), VerifyOptions.builder());
        String strided = "InterlockedAdd(flags[0], 1, old); data[id / 4 * count + id % 4] = old;";
        assertQuiet(hlsl(4, UAV + count, strided), groups(2));
    }

    @Test
    void aRemedyFitsTheRace() {
        assertEquals(
                "The write is of the loop's next pass: put barrier() after this read too",
                remedy(glsl(2, "shared uint s[2];", """
                        for (uint i = 0u; i < 2u; i++) { s[id] = i; barrier(); seen[id] = s[id ^ 1u]; }
                        """), groups(1)));
        String own = "Give each its own element, let only one write, or use an atomic function";
        assertEquals(own, remedy(glsl(2, "", "seen[0] = id;"), groups(1)));
        assertEquals(
                own + ". The index comes from generated data; if the host keeps the two apart, give a job",
                remedy(
                        glsl(2, PLAIN + " uint place(uint i) { return data[i] / 64u; }", "seen[place(id)] = id;"),
                        groups(1)));
        // In order, the tickets do lie between the two writes.
        assertEquals(own, remedy(glsl(1, "", """
                uint ticket = atomicAdd(flags[0], 1u); seen[0] = ticket; atomicAdd(flags[0], ticket + 1u);
                """), groups(2)));
    }

    @Test
    void racesOfOneLineOnOneResourceAreReportedOnce() {
        assertEquals(
                List.of("error data-race"),
                found(glsl(2, "", "flags[0] = flags[0] + flags[1]; flags[1] = id;"), groups(1)));
        assertEquals(
                2,
                found(glsl(2, "", "flags[0] = id;\nflags[1] = id;"), groups(1)).size());
    }

    @Test
    void loadsOfOnePlaceNeverGoBack() throws IOException {
        String body = """
                if (id == 0u) { for (uint i = 1u; i < 4u; i++) atomicExchange(flags[0], i); }
                else { uint first = atomicOr(flags[0], 0u); seen[0] = atomicOr(flags[0], 0u) < first ? 1u : 0u; }
                """;
        assertQuiet(glsl(1, "", body), job("""
                {"groups": [2, 1, 1], "resources": [{"name": "flags", "count": 1}, {"name": "seen", "count": 1}],
                 "expect": [{"name": "seen", "data": [0]}]}"""));
    }

    @Test
    void everyScheduleMustMeetTheJob() throws IOException {
        Source once = hlsl(3, "", "InterlockedOr(flags[0], 0, old); InterlockedCompareStore(flags[0], old, old + 1);");
        assertEquals(List.of("error expectation-failed"), found(once, job("""
                {"resources": [{"name": "flags", "count": 1}], "expect": [{"name": "flags", "data": [3]}]}""")));
    }

    @Test
    void aWaitForAnotherGroupHangsUnlessThatIsPromisedToRun() {
        String chain = "while (%s && atomicOr(flags[id %s 1u], 0u) == 0u) {} atomicExchange(flags[id], 1u);";
        Source back = glsl(1, "", chain.formatted("id > 0u", "-"));
        Source ahead = glsl(1, "", chain.formatted("id < 2u", "+"));
        assertEquals(List.of("error hang"), found(back, groups(3)));
        assertQuiet(back, groups(3).progress(VerifyOptions.Progress.ORDERED));
        assertEquals(List.of("error hang"), found(ahead, groups(3).progress(VerifyOptions.Progress.ORDERED)));
        assertQuiet(ahead, groups(3).progress(VerifyOptions.Progress.FAIR));
        assertQuiet(glsl(1, "", "id = atomicAdd(flags[9], 1u); " + chain.formatted("id > 0u", "-")), groups(3));
    }

    @Test
    void aHangIsFoundWhereTheStatesAreTooManyToList() {
        Source all = glsl(64, "", "atomicAdd(flags[0], 1u); while (atomicOr(flags[0], 0u) < 512u) {}");
        assertEquals(List.of("error hang"), found(all, groups(8).schedules(1)));
        Source together = glsl(64, "shared uint flag;", """
                if (id == 0u) atomicExchange(flags[0], 1u);
                do { barrier(); if (id % 64u == 0u) flag = atomicOr(flags[0], 0u); barrier(); } while (flag == 0u);
                """);
        assertEquals(List.of("error hang"), found(together, groups(20).schedules(1)));
    }

    @Test
    void aWaitHangsThoughItCountsItsPassesUnlessThatEndsIt() {
        String wait = "atomicAdd(flags[0], 1u); uint n = 0u; while (atomicOr(flags[0], 0u) < 2u %s) n++; seen[id] = n;";
        assertEquals(List.of("error hang"), found(glsl(1, PLAIN, wait.formatted("")), groups(2)));
        assertQuiet(glsl(1, PLAIN, wait.formatted("&& n < 300u")), groups(2));
    }

    @Test
    void aLockHangsOnlyBetweenTheLanesOfOneSubgroup() {
        String lock = "if (%s) { while (atomicCompSwap(flags[0], 0u, 1u) != 0u) {} atomicExchange(flags[0], 0u); }";
        assertEquals(List.of("error hang"), found(glsl(2, "", lock.formatted("true")), groups(1)));
        assertQuiet(glsl(2, "", lock.formatted("true")), groups(1).progress(VerifyOptions.Progress.FAIR));
        assertQuiet(glsl(8, "", lock.formatted("subgroupElect()")), groups(2).schedules(2));
        assertQuiet(glsl(2, "", """
                for (bool done = false; !done;) {
                    if (atomicCompSwap(flags[0], 0u, 1u) == 0u) { atomicExchange(flags[0], 0u); done = true; }
                }
                """), groups(1));
    }

    @Test
    void aLivelockThatSomeOrderEndsIsNoHang() {
        Source source = glsl(1, "", "while (atomicExchange(flags[0], id + 1u) != id + 1u) {}");
        assertTrue(check(source, groups(2)).summary().contains("; no hang in any state with --progress started"));
        assertQuiet(source, groups(2));
    }

    @Test
    void whatIsNotStatedIsVaried() {
        Source perGroup = glsl(2, "", "if (id % 2u == 0u) seen[0] = id;");
        assertEquals(List.of("warning data-race"), found(perGroup, VerifyOptions.builder()));
        assertQuiet(perGroup, groups(1));

        String keys = "layout(binding = 0) readonly buffer Keys { uint keys[]; };";
        assertEquals(List.of("warning data-race"), found(glsl(16, keys, "seen[keys[id]] = id;"), groups(1)));
        assertEquals(List.of("error data-race"), found(glsl(16, keys, "flags[keys[id]] += 1u;"), groups(1)));

        Source wide = glsl(32, "shared uint s[32];", "s[id] = id; subgroupBarrier(); seen[id] = s[id ^ 16u];");
        assertTrue(found(wide, groups(1)).contains("error data-race"));
        assertQuiet(wide, groups(1).subgroupSize(32));
    }

    @Test
    void aWriteBeyondASharedArrayIsAFaultUnlessTheHostDecidesIt() {
        String declarations = "shared uint sums[4]; layout(binding = 3) uniform Params { uint count; };";
        assertEquals(
                List.of("error out-of-bounds"),
                found(glsl(128, declarations, "if (subgroupElect()) sums[gl_SubgroupID] = id;"), groups(1)));
        for (String body : List.of(
                "if (id < count) sums[id] = id;",
                "if (id >= count) return; sums[id] = id;",
                "for (uint i = 0u; id == 0u && i < count; i++) sums[i] = i;",
                "if (id == 0u) sums[count] = 1u;")) {
            assertEquals(List.of("warning out-of-bounds"), found(glsl(8, declarations, body), groups(1)), body);
        }
    }

    @Test
    void aCountMayEndWithinAGroup() {
        String declarations = "layout(binding = 3) uniform Params { uint count; };";
        assertEquals(
                List.of("error divergent-barrier"),
                found(glsl(8, declarations, "if (id >= count) return;\nbarrier();"), groups(2)));
        assertEquals(
                List.of("warning divergent-barrier"),
                found(glsl(8, declarations, "for (uint i = id; i < count; i += 16u) barrier();"), groups(2)));
        assertQuiet(glsl(8, declarations, "if (gl_WorkGroupID.x * 8u >= count) return;\nbarrier();"), groups(2));
    }

    @Test
    void aShaderMayFixItsSubgroupSize() {
        String shader = """
                RWStructuredBuffer<uint> seen : register(u0);
                %s [numthreads(32, 1, 1)] void main(uint id : SV_DispatchThreadID) { if (WaveIsFirstLane()) seen[0] = id; }
                """;
        assertEquals(List.of("error data-race"), found(Source.of("test.hlsl", shader.formatted("")), groups(1)));
        assertTrue(check(Source.of("test.hlsl", shader.formatted("[WaveSize(64)]")), groups(1))
                .passed());
    }
}

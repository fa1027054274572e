package dev.atomport.internal.validate;

import dev.atomport.internal.preprocess.SplicedText;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells a compiler that broke from one that rejected the shader. The first says nothing about the shader. */
final class Breakdown {
    /** How DXC, glslang, shaderc and their C++ libraries begin to report a fault of their own. */
    private static final Pattern OWN_FAULT = Pattern.compile(
            "(?i)(?:shaderc: |(?:fatal )?error: )?(?:internal (?:compiler )?error|dxc failed|llvm error|llvm_assert"
                    + "|cast<\\w+>\\(\\) argument|unreachable executed|stack dump|terminate called|segmentation fault"
                    + "|unimplemented:|missing functionality|\\w+ failed - ).*"
                    + "|(?:\\S+ )?note: please file a bug report.*|\\S+: \\S+:\\d+: .*assertion .* failed\\.?");

    private static final int SIGNALLED = 128;
    private static final int LAST_SIGNAL = 64;
    private static final int MOST_LINES = 6;

    private Breakdown() {}

    /**
     * Returns if the compiler gave a verdict.
     *
     * @throws ToolException if it crashed, or failed without saying what is wrong with the shader
     */
    static void rethrow(String tool, ToolProcess.Exit exit, SplicedText text) {
        int status = exit.status();
        // DXC quotes the lines that it speaks of, and they may say anything.
        Set<String> quoted = text.text().lines().map(String::strip).collect(Collectors.toSet());
        List<String> said = exit.log()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !quoted.contains(line))
                .toList();
        List<String> faults = said.stream().filter(OWN_FAULT.asMatchPredicate()).toList();
        if (status > SIGNALLED && status <= SIGNALLED + LAST_SIGNAL) {
            throw of(tool, "was killed by signal " + (status - SIGNALLED) + " (status " + status + ")", said);
        } else if (isWindowsException(status)) {
            throw of(tool, "crashed with the exception 0x%08X".formatted(status), said);
        } else if (!faults.isEmpty()) {
            List<String> errors = said.stream().filter(CompilerLog::isError).toList();
            throw of(tool, "failed by a fault of its own", faults.get(0).contains("note: ") ? errors : faults);
        } else if (status != 0 && said.stream().noneMatch(CompilerLog::isError)) {
            throw of(tool, "ended with status " + status + " and no verdict", said);
        }
    }

    /** Their top two bits are set. DXC's status for a bad shader is an HRESULT, which has only the first. */
    private static boolean isWindowsException(int status) {
        return status >>> 30 == 3;
    }

    static ToolException of(String tool, String what, List<String> said) {
        String words = said.stream().limit(MOST_LINES).collect(Collectors.joining("\n"));
        return new ToolException(tool + " " + what + ", so the shader is not judged; try another version of it"
                + (words.isEmpty() ? "" : ". It said: " + words));
    }
}

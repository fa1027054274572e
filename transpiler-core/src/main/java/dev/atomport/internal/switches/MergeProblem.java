package dev.atomport.internal.switches;

import static dev.atomport.internal.diagnostic.Problem.error;
import static dev.atomport.internal.diagnostic.Problem.note;
import static dev.atomport.internal.diagnostic.Problem.warning;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Problem;
import java.util.List;

/** What can happen to switches and headers. */
public interface MergeProblem {
    Problem SWITCHES_DROPPED =
            warning("switches-dropped", "the port leaves out the other branches of %s; --keep-switch keeps a switch");
    Problem BRANCHES_DROPPED =
            note("branches-dropped", "the port leaves out the branches that the source rules out, by %s");
    Problem UNKNOWN_SWITCH = warning(
            "unknown-switch",
            "no condition chooses code by '%s', so there is nothing to keep; if the code uses it, list its values");
    Problem SWITCH_DEFINED_IN_SOURCE = error(
            "switch-defined-in-source",
            "'%s' cannot be kept as a switch while the source defines it; wrap this in #ifndef");
    Problem SWITCH_VALUE = error(
            "switch-value",
            "the switch '%s' cannot be kept: its ports for '%s' and '%s' differ, and an #if can tell only whole numbers and names apart");
    Problem SWITCH_UNCHECKED = warning(
            "switch-unchecked",
            "no #if can test the values of '%s', so the port cannot refuse those that were not ported");
    Problem SWITCH_BY_FLAG = warning(
            "switch-by-flag",
            "no #if of OpenGL ES can compare names, so choose the value of '%s' by compiling the port with one of %s defined");
    Problem TOO_MANY_CONFIGURATIONS = error(
            "too-many-configurations",
            "the switches %s make more than %s configurations; keep fewer with --keep-switch, or fix some with -D");
    Problem CONFIGURATION_NOT_PORTED =
            warning("configuration-not-ported", "the port is an #error with %s, because: %s");
    Problem PERMUTATIONS_NUMBERED = warning(
            "permutations-numbered",
            "no #if can tell these permutations apart by their macros, so compile the port with -D%s=N, from 0 to %s in the order of the list");
    Problem MERGE_DIFFERS = error(
            "merge-differs",
            "the merged port would mean something else with %s; port that configuration on its own, with -D");
    Problem HEADER_INLINED = warning("header-inlined", "%s is inlined here, because %s");
    Problem HEADER_CODE_LEFT_OUT = warning(
            "left-out",
            "this header's port has only a comment for %s: the target has no form for such code until a shader uses it");
    Problem HEADER_INCOMPLETE = note(
            "header-incomplete",
            "this header's port lacks the %s that no shader of this run uses; name all the shaders that share it, or list them in atomport.json");

    int MOST_NAMES = 24;

    /** Names for a message, the last of a long list only counted. */
    static String listed(List<String> names) {
        String more = names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "";
        return String.join(", ", names.subList(0, Math.min(MOST_NAMES, names.size()))) + more;
    }

    /** Whether it says that branches are lost, which only the merge can tell in the end. */
    static boolean isAboutConditionals(Diagnostic said) {
        return said.code().equals(SWITCHES_DROPPED.code()) || said.code().equals(BRANCHES_DROPPED.code());
    }
}

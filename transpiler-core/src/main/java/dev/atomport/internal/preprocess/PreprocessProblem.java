package dev.atomport.internal.preprocess;

import static dev.atomport.internal.diagnostic.Problem.error;
import static dev.atomport.internal.diagnostic.Problem.note;
import static dev.atomport.internal.diagnostic.Problem.warning;

import dev.atomport.internal.diagnostic.Problem;

/** What the preprocessor reports. */
interface PreprocessProblem {
    Problem UNTERMINATED_COMMENT = error("unterminated-comment", "this comment is never closed");
    Problem STRAY_CHARACTER = error("stray-character", "unexpected character %s");
    Problem COMMENT_CONTINUED =
            warning("comment-continued", "this backslash makes the next line part of the comment; %s");
    Problem DOUBTFUL_ENCODING = note(
            "doubtful-encoding",
            "this comment looks garbled; if the file is not UTF-8 or Windows-1252, name its encoding with"
                    + " --encoding");
    Problem GODOT_SECTION = error(
            "godot-section",
            "'#[%s]' begins one of Godot's sections, and only a file that is a single stage can be ported; give each"
                    + " stage a file of its own, and a version's macros with -D");
    Problem UNKNOWN_DIRECTIVE = error("unknown-directive", "unknown directive '#%s'");
    Problem MALFORMED_DIRECTIVE = error("malformed-directive", "malformed #%s: expected %s");
    Problem UNMATCHED_DIRECTIVE = error("unmatched-directive", "#%s without #if");
    Problem BRANCH_AFTER_ELSE = error("branch-after-else", "#%s after #else");
    Problem UNTERMINATED_CONDITIONAL = error("unterminated-conditional", "this #%s has no #endif");
    Problem ERROR_DIRECTIVE = error("error-directive", "#error %s");
    Problem WARNING_DIRECTIVE = warning("warning-directive", "#warning %s");
    Problem INCLUDE_NOT_FOUND = error("include-not-found", "cannot find '%s'; name its directory with -I");
    Problem INCLUDE_UNREADABLE = error("include-unreadable", "cannot read '%s': %s");
    Problem INCLUDE_CASE = warning(
            "include-case",
            "this is %s, but where letter case is ignored, as on Windows, it is %s; spell or rename one of them so"
                    + " that they cannot be confused");
    Problem INCLUDE_TOO_DEEP = error(
            "include-too-deep", "#include nests more than %s deep; '%s' probably includes itself and needs a guard");
    Problem UNTERMINATED_MACRO_CALL = error("unterminated-macro-call", "the arguments of macro '%s' are never closed");
    Problem MACRO_ARGUMENT_COUNT = error("macro-argument-count", "macro '%s' takes %s arguments, but is given %s");
    Problem INVALID_PASTE = error("invalid-paste", "pasting '%s' and '%s' does not give one token");
    Problem MALFORMED_CONDITION = error("malformed-condition", "malformed condition: expected %s");
    Problem CONDITION_DIVIDES_BY_ZERO = error("condition-divides-by-zero", "this condition divides by zero");
    Problem SOURCE_TOO_LARGE = error("source-too-large", "%s exceeds the limit of %s");
}

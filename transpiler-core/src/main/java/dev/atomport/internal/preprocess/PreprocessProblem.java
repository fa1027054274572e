package dev.atomport.internal.preprocess;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Problem;

/** What the preprocessor reports. */
enum PreprocessProblem implements Problem {
    UNTERMINATED_COMMENT("this comment is never closed"),
    STRAY_CHARACTER("unexpected character %s"),
    COMMENT_CONTINUED("this backslash makes the next line part of the comment; %s"),
    DOUBTFUL_ENCODING("this comment looks garbled; if the file is not UTF-8 or Windows-1252, name its encoding with"
            + " --encoding"),
    GODOT_SECTION(
            "'#[%s]' begins one of Godot's sections, and only a file that is a single stage can be ported; give each"
                    + " stage a file of its own, and a version's macros with -D"),
    UNKNOWN_DIRECTIVE("unknown directive '#%s'"),
    MALFORMED_DIRECTIVE("malformed #%s: expected %s"),
    UNMATCHED_DIRECTIVE("#%s without #if"),
    BRANCH_AFTER_ELSE("#%s after #else"),
    UNTERMINATED_CONDITIONAL("this #%s has no #endif"),
    ERROR_DIRECTIVE("#error %s"),
    WARNING_DIRECTIVE("#warning %s"),
    INCLUDE_NOT_FOUND("cannot find '%s'; name its directory with -I"),
    INCLUDE_UNREADABLE("cannot read '%s': %s"),
    INCLUDE_CASE("this is %s, but where letter case is ignored, as on Windows, it is %s; spell or rename one of them so"
            + " that they cannot be confused"),
    INCLUDE_TOO_DEEP("#include nests more than %s deep; '%s' probably includes itself and needs a guard"),
    UNTERMINATED_MACRO_CALL("the arguments of macro '%s' are never closed"),
    MACRO_ARGUMENT_COUNT("macro '%s' takes %s arguments, but is given %s"),
    INVALID_PASTE("pasting '%s' and '%s' does not give one token"),
    MALFORMED_CONDITION("malformed condition: expected %s"),
    CONDITION_DIVIDES_BY_ZERO("this condition divides by zero"),
    SOURCE_TOO_LARGE("%s exceeds the limit of %s");

    private final String template;

    PreprocessProblem(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }

    @Override
    public Diagnostic.Severity severity() {
        return switch (this) {
            case WARNING_DIRECTIVE, COMMENT_CONTINUED, INCLUDE_CASE -> Diagnostic.Severity.WARNING;
            case DOUBTFUL_ENCODING -> Diagnostic.Severity.NOTE;
            default -> Diagnostic.Severity.ERROR;
        };
    }
}

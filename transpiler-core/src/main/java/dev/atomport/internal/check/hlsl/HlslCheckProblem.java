package dev.atomport.internal.check.hlsl;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Problem;

/** What can be wrong with HLSL that parses. */
public enum HlslCheckProblem implements Problem {
    UNDECLARED("'%s' is not declared"),
    UNKNOWN_TYPE("'%s' is not a type"),
    NOT_A_VALUE("'%s' is not a value"),
    NOT_A_SCOPE("'%s' is not a namespace, struct or enum"),
    REDEFINITION("'%s' is already defined"),
    UNUSABLE("'%s' cannot be used: %s"),
    NO_COUNTERPART("%s has no counterpart in GLSL; keep it out of what the entry point reaches"),
    NOT_PORTED("%s cannot be ported; %s"),
    NEEDS_16_BIT("'%s' needs --enable-16bit-types"),
    BAD_LITERAL("'%s' is not a valid number"),
    BAD_TYPE("%s"),
    BAD_DECLARATION("%s"),
    BAD_ANNOTATION("malformed %s; write it like %s"),
    NOT_CONSTANT("%s must be a constant integer"),
    OUT_OF_RANGE("%s must be from %s to %s, not %s"),
    TOO_MANY("there are more than %s %s"),
    TOO_LARGE("%s has more than %s components"),
    NO_CONVERSION("cannot convert %s to %s"),
    COMPONENT_COUNT("%s takes %s components, but %s are given"),
    BAD_OPERAND("'%s' cannot be applied to %s"),
    VECTOR_CONDITION("from HLSL 2021 on, '%s' takes scalars only; use %s(), or --hlsl-version 2018"),
    NOT_ASSIGNABLE("cannot write to %s"),
    NO_MEMBER("%s has no member '%s'"),
    NEEDS_OBJECT("'%s' needs an object"),
    NOT_CALLABLE("%s cannot be called"),
    NO_OVERLOAD("no '%s' takes (%s)"),
    AMBIGUOUS("'%s' is ambiguous for (%s)"),
    NEVER_DEFINED("'%s' is declared but never defined"),
    RECURSION("'%s' calls itself, directly or through other functions; shaders cannot recurse"),
    MISPLACED("'%s' is not allowed here"),
    BAD_RETURN("%s"),
    DUPLICATE_CASE("this switch already has that label"),
    BAD_TEMPLATE_ARGUMENTS("wrong template arguments for '%s'"),
    TEMPLATE_LIMIT("templates are instantiated more than %s %s"),
    STATIC_ASSERTION("static assertion failed"),
    NO_ENTRY("no function '%s' is defined"),
    ATOMIC_DESTINATION(
            "%s cannot work on %s; the destination must lie in a writable buffer or texture, or be groupshared"),
    ATOMIC_TYPE("%s cannot work on %s; %s"),
    IGNORED_INITIALISER(
            "'%s' is set by the host, so its initialiser is ignored; declare it static to make it a constant"),
    ROW_MAJOR_ELEMENT(
            "a template argument loses its row_major for Direct3D, and so it does in the port, though DXC may keep it for Vulkan;"
                    + " put the matrix in a struct"),
    RAW_MATRIX_ORDER(
            "DXC %s this matrix by row for Direct3D, as the port does, but by column for Vulkan; put it in a struct"),
    UNSIGNED_MANTISSA(
            "DXC's frexp drops the sign for Direct3D, as the port does, but keeps it for Vulkan; pass it abs() of the number"),
    TRANSPOSED_LOAD(
            "for Direct3D, DXC's Load reads this matrix by row, though [] reads it by column, as the port does; use []"),
    BIT_FIELD_WORDS(
            "for Direct3D, DXC takes the whole word for each bit field here, and %s; assign the fields one by one"),
    MIXED_PACKOFFSET(
            "'%s' has no packoffset, so DXC puts it after all that have one for Direct3D, as the port does, but not for"
                    + " Vulkan; give every member a packoffset"),
    PLACE_UNCERTAIN(
            "'%s' follows '%s', which is left out, so its binding or offset may not be DXC's; give it a register"),
    BUILT_IN_WINS("this calls the built-in '%s', as it does in DXC; rename the shader's own function to call that"),
    LARGE_OFFSET(
            "GLSL and Direct3D take texel offsets from -8 to 7, so the port will not compile; add %s to the coordinate"),
    UNKNOWN_FORMAT("there is no image format '%s', so the port states none"),
    PRINT_DROPPED("printf is left out of the port"),
    ALWAYS_MAPPED("the port does not ask for residency: this status always says 'mapped'");

    private final String template;

    HlslCheckProblem(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }

    @Override
    public String code() {
        return "hlsl-" + Problem.super.code();
    }

    @Override
    public Diagnostic.Severity severity() {
        return switch (this) {
            case IGNORED_INITIALISER,
                    ROW_MAJOR_ELEMENT,
                    UNSIGNED_MANTISSA,
                    TRANSPOSED_LOAD,
                    RAW_MATRIX_ORDER,
                    BIT_FIELD_WORDS,
                    MIXED_PACKOFFSET,
                    PLACE_UNCERTAIN,
                    BUILT_IN_WINS,
                    LARGE_OFFSET,
                    UNKNOWN_FORMAT,
                    PRINT_DROPPED,
                    ALWAYS_MAPPED -> Diagnostic.Severity.WARNING;
            default -> Diagnostic.Severity.ERROR;
        };
    }
}

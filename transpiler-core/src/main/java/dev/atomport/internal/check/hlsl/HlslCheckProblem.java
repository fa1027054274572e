package dev.atomport.internal.check.hlsl;

import static dev.atomport.internal.diagnostic.Problem.error;
import static dev.atomport.internal.diagnostic.Problem.warning;

import dev.atomport.internal.diagnostic.Problem;

/** What can be wrong with HLSL that parses. */
public interface HlslCheckProblem {
    Problem UNDECLARED = error("hlsl-undeclared", "'%s' is not declared");
    Problem UNKNOWN_TYPE = error("hlsl-unknown-type", "'%s' is not a type");
    Problem NOT_A_VALUE = error("hlsl-not-a-value", "'%s' is not a value");
    Problem NOT_A_SCOPE = error("hlsl-not-a-scope", "'%s' is not a namespace, struct or enum");
    Problem REDEFINITION = error("hlsl-redefinition", "'%s' is already defined");
    Problem UNUSABLE = error("hlsl-unusable", "'%s' cannot be used: %s");
    Problem NO_COUNTERPART =
            error("hlsl-no-counterpart", "%s has no counterpart in GLSL; keep it out of what the entry point reaches");
    Problem NOT_PORTED = error("hlsl-not-ported", "%s cannot be ported; %s");
    Problem NEEDS_16_BIT = error("hlsl-needs-16-bit", "'%s' needs --enable-16bit-types");
    Problem BAD_LITERAL = error("hlsl-bad-literal", "'%s' is not a valid number");
    Problem BAD_TYPE = error("hlsl-bad-type", "%s");
    Problem BAD_DECLARATION = error("hlsl-bad-declaration", "%s");
    Problem BAD_ANNOTATION = error("hlsl-bad-annotation", "malformed %s; write it like %s");
    Problem NOT_CONSTANT = error("hlsl-not-constant", "%s must be a constant integer");
    Problem OUT_OF_RANGE = error("hlsl-out-of-range", "%s must be from %s to %s, not %s");
    Problem TOO_MANY = error("hlsl-too-many", "there are more than %s %s");
    Problem TOO_LARGE = error("hlsl-too-large", "%s has more than %s components");
    Problem NO_CONVERSION = error("hlsl-no-conversion", "cannot convert %s to %s");
    Problem COMPONENT_COUNT = error("hlsl-component-count", "%s takes %s components, but %s are given");
    Problem BAD_OPERAND = error("hlsl-bad-operand", "'%s' cannot be applied to %s");
    Problem VECTOR_CONDITION = error(
            "hlsl-vector-condition", "from HLSL 2021 on, '%s' takes scalars only; use %s(), or --hlsl-version 2018");
    Problem NOT_ASSIGNABLE = error("hlsl-not-assignable", "cannot write to %s");
    Problem NO_MEMBER = error("hlsl-no-member", "%s has no member '%s'");
    Problem NEEDS_OBJECT = error("hlsl-needs-object", "'%s' needs an object");
    Problem NOT_CALLABLE = error("hlsl-not-callable", "%s cannot be called");
    Problem NO_OVERLOAD = error("hlsl-no-overload", "no '%s' takes (%s)");
    Problem AMBIGUOUS = error("hlsl-ambiguous", "'%s' is ambiguous for (%s)");
    Problem NEVER_DEFINED = error("hlsl-never-defined", "'%s' is declared but never defined");
    Problem RECURSION =
            error("hlsl-recursion", "'%s' calls itself, directly or through other functions; shaders cannot recurse");
    Problem MISPLACED = error("hlsl-misplaced", "'%s' is not allowed here");
    Problem BAD_RETURN = error("hlsl-bad-return", "%s");
    Problem DUPLICATE_CASE = error("hlsl-duplicate-case", "this switch already has that label");
    Problem BAD_TEMPLATE_ARGUMENTS = error("hlsl-bad-template-arguments", "wrong template arguments for '%s'");
    Problem TEMPLATE_LIMIT = error("hlsl-template-limit", "templates are instantiated more than %s %s");
    Problem STATIC_ASSERTION = error("hlsl-static-assertion", "static assertion failed");
    Problem NO_ENTRY = error("hlsl-no-entry", "no function '%s' is defined");
    Problem ATOMIC_DESTINATION = error(
            "hlsl-atomic-destination",
            "%s cannot work on %s; the destination must lie in a writable buffer or texture, or be groupshared");
    Problem ATOMIC_TYPE = error("hlsl-atomic-type", "%s cannot work on %s; %s");
    Problem IGNORED_INITIALISER = warning(
            "hlsl-ignored-initialiser",
            "'%s' is set by the host, so its initialiser is ignored; declare it static to make it a constant");
    Problem ROW_MAJOR_ELEMENT = warning(
            "hlsl-row-major-element",
            "a template argument loses its row_major for Direct3D, and so it does in the port, though DXC may keep it for Vulkan;"
                    + " put the matrix in a struct");
    Problem RAW_MATRIX_ORDER = warning(
            "hlsl-raw-matrix-order",
            "DXC %s this matrix by row for Direct3D, as the port does, but by column for Vulkan; put it in a struct");
    Problem UNSIGNED_MANTISSA = warning(
            "hlsl-unsigned-mantissa",
            "DXC's frexp drops the sign for Direct3D, as the port does, but keeps it for Vulkan; pass it abs() of the number");
    Problem TRANSPOSED_LOAD = warning(
            "hlsl-transposed-load",
            "for Direct3D, DXC's Load reads this matrix by row, though [] reads it by column, as the port does; use []");
    Problem STANDARD_SAMPLE_POSITIONS = warning(
            "hlsl-standard-sample-positions",
            "GLSL cannot ask for the positions of samples, so the port has the standard ones, as DXC's SPIR-V does");
    Problem SAMPLE_COUNT_CONSTANT = warning(
            "hlsl-sample-count-constant",
            "GLSL cannot ask the render target for its number of samples: the host must give it as specialization constant %s");
    Problem BIT_FIELD_WORDS = warning(
            "hlsl-bit-field-words",
            "for Direct3D, DXC takes the whole word for each bit field here, and %s; assign the fields one by one");
    Problem MIXED_PACKOFFSET = warning(
            "hlsl-mixed-packoffset",
            "'%s' has no packoffset, so DXC puts it after all that have one for Direct3D, as the port does, but not for"
                    + " Vulkan; give every member a packoffset");
    Problem PLACE_UNCERTAIN = warning(
            "hlsl-place-uncertain",
            "'%s' follows '%s', which is left out, so its binding or offset may not be DXC's; give it a register");
    Problem BUILT_IN_WINS = warning(
            "hlsl-built-in-wins",
            "this calls the built-in '%s', as it does in DXC; rename the shader's own function to call that");
    Problem LARGE_OFFSET = warning(
            "hlsl-large-offset",
            "GLSL and Direct3D take texel offsets from -8 to 7, so the port will not compile; add %s to the coordinate");
    Problem UNKNOWN_FORMAT = warning("hlsl-unknown-format", "there is no image format '%s', so the port states none");
    Problem PAYLOAD_QUALIFIERS_DROPPED = warning(
            "payload-qualifiers-dropped",
            "GLSL has no payload access qualifiers: every field passes to and from every stage, even one that write() does not list");
    Problem MATRIX_LAYOUT_ASSUMED = warning(
            "matrix-layout-assumed",
            "DXC states no layout for a bare matrix behind a pointer; the port takes its rows to follow each other without gaps, and a struct round it would settle that");
    Problem PRINT_DROPPED = warning("hlsl-print-dropped", "printf is left out of the port");
    Problem ALWAYS_MAPPED =
            warning("hlsl-always-mapped", "the port does not ask for residency: this status always says 'mapped'");
}

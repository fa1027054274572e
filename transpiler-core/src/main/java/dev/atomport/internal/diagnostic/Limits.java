package dev.atomport.internal.diagnostic;

/** Bounds far above real shaders, which turn hostile input into an error instead of a crash or a hang. */
public final class Limits {
    public static final int FILE_CHARACTERS = 16 << 20;
    /** Continued lines of one file. */
    public static final int CONTINUATIONS = 1 << 18;
    /** Tokens and comments in the text of a shader and its headers, skipped branches included. */
    public static final int LEXEMES = 2 << 20;
    /** The comments and directives that are not skipped. */
    public static final int TRIVIA = 1 << 19;
    /** Tokens of a shader with its headers, after macro expansion. */
    public static final int TOKENS = 1 << 20;
    /** Tokens that macro expansion may copy on the way. */
    public static final int EXPANSION_WORK = 4 << 20;

    public static final int INCLUDE_DEPTH = 200;
    /** The {@code #include} directives that one shader may run. */
    public static final int INCLUDES = 1 << 14;
    /** Nested brackets, statements and macro arguments. */
    public static final int NESTING = 256;
    /** Operators, or {@code else if} branches, in one chain. */
    public static final int CHAIN_LENGTH = 4096;

    /** Functions of one name in one scope. */
    public static final int OVERLOADS = 1024;

    public static final int USING_DIRECTIVES = 1024;

    public static final int TEMPLATE_DEPTH = 128;
    public static final int TEMPLATE_INSTANCES = 4096;
    /** Scalars in one type. */
    public static final int COMPONENTS = 1 << 24;
    /** Scalars that one cast or initialiser may spell out. */
    public static final int SPELLED_COMPONENTS = 1 << 16;

    /** What one step may spell out in a whole shader. */
    public static final int SPELLED_IN_ALL = 1 << 19;

    /** Nodes and variables that one analysis of what code reads and writes may look at. */
    public static final int ANALYSIS_WORK = 1 << 24;

    /** Macros that are being expanded within one another. */
    public static final int EXPANSION_DEPTH = 1024;

    public static final int MACRO_PARAMETERS = 256;

    /** Functions, structs, resources and globals. */
    public static final int DECLARATIONS = 1 << 17;

    /** The direct and indirect bases of one struct. */
    public static final int ANCESTORS = 64;

    public static final int PORT_CHARACTERS = 32 << 20;

    private Limits() {}
}

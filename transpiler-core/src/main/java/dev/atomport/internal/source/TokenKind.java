package dev.atomport.internal.source;

/** What a token is, lexically. Keywords are identifiers until a grammar reads them. */
public enum TokenKind {
    IDENTIFIER,
    NUMBER,
    STRING,
    CHARACTER,
    PUNCTUATOR,
    /** A character that neither language uses, which is an error unless the preprocessor skips it. */
    STRAY,
    END
}

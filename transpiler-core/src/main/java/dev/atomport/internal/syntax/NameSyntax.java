package dev.atomport.internal.syntax;

import dev.atomport.internal.source.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name such as {@code x}, {@code a::b<int>::c} or {@code ::x}.
 *
 * @param global whether it begins with {@code ::}
 */
public record NameSyntax(boolean global, List<Part> parts, Origin origin) {
    /**
     * One identifier of a name. {@code unsigned int} is one, and so is {@code operator+}, with those texts.
     *
     * @param arguments template arguments, or null without angle brackets
     */
    public record Part(String text, @Nullable List<ExprSyntax> arguments, Origin origin) {}

    public Part last() {
        return parts.get(parts.size() - 1);
    }

    /** The last identifier. */
    public String text() {
        return last().text();
    }

    public boolean isQualified() {
        return global || parts.size() > 1;
    }
}

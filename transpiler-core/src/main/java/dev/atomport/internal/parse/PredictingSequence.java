package dev.atomport.internal.parse;

import dev.atomport.internal.diagnostic.Refusal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parboiled.MatcherContext;
import org.parboiled.Rule;
import org.parboiled.matchers.AnyOfMatcher;
import org.parboiled.matchers.SequenceMatcher;
import org.parboiled.support.ValueStack;

/** Parboiled's sequence, which enters only the parts that the next letter does not decide, and may make a node of them. */
final class PredictingSequence extends SequenceMatcher {
    private final Rules.@Nullable Builder builder;
    private final boolean withPrevious;
    private Branch[] parts = {};

    /** {@code withPrevious} gives the builder the node before the sequence as its first part. */
    PredictingSequence(Rule[] parts, Rules.@Nullable Builder builder, boolean withPrevious) {
        super(parts);
        this.builder = builder;
        this.withPrevious = withPrevious;
    }

    /** Only one that makes a node gets a context of its own, since contexts count how deep nodes lie. */
    boolean makesNode() {
        return builder != null;
    }

    /** Whether it makes a node of one letter, which holds no other. */
    boolean makesLeaf() {
        return builder != null
                && !withPrevious
                && getChildren().size() == 1
                && getChildren().get(0) instanceof AnyOfMatcher;
    }

    /** Matches the letter of a leaf, which the caller has seen to be next. */
    @SuppressWarnings("unchecked") // a grammar has one type of value
    boolean matchLeaf(MatcherContext<?> context) {
        TokenBuffer buffer = (TokenBuffer) context.getInputBuffer();
        int start = context.getCurrentIndex();
        if (!buffer.step(start + 1)) {
            return false;
        }
        buffer.parts.clear();
        buffer.parts.between(buffer.token(start), buffer.token(start));
        Object node = Objects.requireNonNull(builder).build(buffer.parts);
        ((ValueStack<Rules.Entry>) context.getValueStack()).push(new Rules.Entry(start, node));
        context.advanceIndex(1);
        return true;
    }

    void predict(List<Branch> branches) {
        parts = branches.toArray(parts);
    }

    @Override
    @SuppressWarnings({"rawtypes", "unchecked"}) // as Parboiled declares it
    public boolean match(MatcherContext context) {
        return matchParts(context);
    }

    private boolean matchParts(MatcherContext<Rules.Entry> context) {
        ValueStack<Rules.Entry> stack = context.getValueStack();
        Object before = stack.takeSnapshot();
        int start = context.getCurrentIndex();
        boolean matches = true;
        for (int i = 0; matches && i < parts.length; i++) {
            matches = parts[i].run(context);
        }
        if (matches && (builder == null || reduce(builder, context, start))) {
            return true;
        }
        stack.restoreSnapshot(before);
        context.setCurrentIndex(start);
        return false;
    }

    private boolean reduce(Rules.Builder with, MatcherContext<Rules.Entry> context, int from) {
        ValueStack<Rules.Entry> stack = context.getValueStack();
        TokenBuffer buffer = (TokenBuffer) context.getInputBuffer();
        if (!buffer.step(context.getCurrentIndex())) {
            return false;
        }
        int start = from;
        Parts matched = buffer.parts;
        matched.clear();
        while (!stack.isEmpty() && stack.peek().start() >= start) {
            matched.prepend(stack.pop().node());
        }
        if (withPrevious) {
            start = stack.peek().start();
            matched.prepend(stack.pop().node());
        }
        matched.between(buffer.token(start), buffer.token(context.getCurrentIndex() - 1));
        try {
            stack.push(new Rules.Entry(start, with.build(matched)));
            return true;
        } catch (Refusal refusal) {
            buffer.abandon(refusal.diagnostic());
            return false;
        }
    }
}

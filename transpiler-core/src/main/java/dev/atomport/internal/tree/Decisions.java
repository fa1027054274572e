package dev.atomport.internal.tree;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One port's view of its project's plan: what holds for the declarations of kept headers, and what this port decides about
 * them. A declaration is known by its place and name, since each shader has symbols of its own.
 */
public final class Decisions {
    /** A question about a declaration of a header. */
    public record Key(String header, int offset, String name, String subject) {}

    /**
     * Where a port has put a resource.
     *
     * @param key null for one of the shader's own that cannot give way
     * @param width how many numbers it takes
     */
    public record Claim(@Nullable Key key, int set, int number, int counter, int width) {}

    /**
     * What one port decided.
     *
     * @param used the ways in which it uses declarations, or took them to be used
     * @param unused those in which it took them not to be
     */
    public record Made(List<Claim> claims, Set<Key> used, Set<Key> unused) {}

    private final boolean sharesHeaders;
    private final boolean complete;
    private final Map<Key, Claim> bindings;
    private final Set<Key> uses;
    private final Made made = new Made(new ArrayList<>(), new HashSet<>(), new HashSet<>());

    private final Map<Symbol, Set<String>> needs = new HashMap<>();
    private final Set<Key> assumedUses = new HashSet<>();
    private final Set<String> assumedNeeds = new HashSet<>();

    /** For a shader that shares nothing. */
    public Decisions() {
        this(false, true, Map.of(), Set.of());
    }

    public Decisions(boolean sharesHeaders, boolean complete, Map<Key, Claim> bindings, Set<Key> uses) {
        this.sharesHeaders = sharesHeaders;
        this.complete = complete;
        this.bindings = bindings;
        this.uses = uses;
    }

    public Made made() {
        return new Made(List.copyOf(made.claims()), Set.copyOf(made.used()), Set.copyOf(made.unused()));
    }

    /** Whether other shaders have the same port of what is declared here, which then must not depend on this one. */
    public boolean isShared(Origin origin) {
        return sharesHeaders && origin.inHeader();
    }

    public boolean sharesHeaders() {
        return sharesHeaders;
    }

    /** Whether the plan knows every shader that may include a header. */
    public boolean isComplete() {
        return complete;
    }

    /** The place that the plan gives a resource which asks for this set and number. */
    public @Nullable Claim bindingOf(Variable resource, int set, int number) {
        return bindings.isEmpty() ? null : bindings.get(bindingKey(resource, set, number));
    }

    public @Nullable Claim bindingOf(Key key) {
        return bindings.get(key);
    }

    /** The question where a descriptor heap is bound, which no header declares. */
    public static Key heapKey(String heap) {
        return new Key("", 0, heap, "binding");
    }

    public static boolean isOfHeap(Claim claim) {
        return claim.key() != null && claim.key().header().isEmpty();
    }

    public Key bindingKey(Variable resource, int set, int number) {
        return key("binding " + set + " " + number, resource.origin(), resource.name());
    }

    public void claim(Claim claim) {
        made.claims().add(claim);
    }

    /** Whether this shader or another uses a declaration in a way that bears on how it is declared. */
    public boolean isUsed(String way, Origin origin, String name, boolean here) {
        return isShared(origin) ? isUsed(key(way, origin, name), here) : here;
    }

    /** The same about any declaration of the header that has this one. It spares most shaders a question for each. */
    public boolean isAnyUsed(String way, Origin origin, boolean here) {
        return isUsed(new Key(origin.first().site().file().source().name(), 0, "", way), here);
    }

    private boolean isUsed(Key key, boolean here) {
        boolean used = here || uses.contains(key) || assumedUses.contains(key);
        (used ? made.used() : made.unused()).add(key);
        return used;
    }

    /** Says that a declaration needs something of the shader that has it, such as an extension. */
    public void need(Symbol declared, String what) {
        needs.computeIfAbsent(declared, unused -> new HashSet<>()).add(what);
    }

    public Set<String> needsOf(Symbol declared) {
        return needs.getOrDefault(declared, Set.of());
    }

    /** Takes over the uses and needs of header code that this port lacks. */
    public void assume(Set<Key> ways, Set<String> needed) {
        assumedUses.addAll(ways);
        assumedNeeds.addAll(needed);
    }

    public Set<String> assumedNeeds() {
        return assumedNeeds;
    }

    private static Key key(String subject, Origin origin, String name) {
        Span site = origin.first().site();
        return new Key(site.file().source().name(), site.offset(), name, subject);
    }
}

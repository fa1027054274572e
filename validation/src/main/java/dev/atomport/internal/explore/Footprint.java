package dev.atomport.internal.explore;

/**
 * What an atomic did, as far as its order with others can matter.
 *
 * @param memory and {@code word} name its place, alike in every run of a dispatch
 * @param effect {@link #READ}, {@link #WRITE}, or a number that it shares with the atomics that it commutes with
 */
public record Footprint(int memory, int word, int effect) {
    public static final int READ = -1;
    public static final int WRITE = -2;

    long place() {
        return (long) memory << Integer.SIZE | word;
    }

    /** Whether the two could leave another state, or see other values, in the other order. */
    boolean conflictsWith(Footprint other) {
        return place() == other.place() && (effect != other.effect || effect == WRITE);
    }
}

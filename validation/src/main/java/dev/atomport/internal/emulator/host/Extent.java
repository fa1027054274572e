package dev.atomport.internal.emulator.host;

/** Counts along three axes: of groups, or of texels. */
public record Extent(int x, int y, int z) {
    public static final Extent ONE = new Extent(1, 1, 1);

    public long volume() {
        return (long) x * y * z;
    }

    @Override
    public String toString() {
        return x + "," + y + "," + z;
    }
}

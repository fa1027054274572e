package dev.atomport.internal.emulator.host;

/** The floating-point results of one run, as a set of hashes. Past its capacity it forgets the later ones. */
public final class RoundedResults {
    private static final int LARGEST_TABLE = 1 << 22;

    private long[] table = new long[1 << 10];
    private int size;

    public void add(long hash) {
        if (2 * size >= table.length) {
            if (table.length == LARGEST_TABLE) {
                return;
            }
            long[] old = table;
            table = new long[4 * old.length];
            for (long each : old) {
                table[placeOf(each)] = each;
            }
        }
        int place = placeOf(hash);
        size += table[place] == 0 ? 1 : 0;
        table[place] = hash;
    }

    public boolean contains(long hash) {
        return table[placeOf(hash)] == hash;
    }

    private int placeOf(long hash) {
        int place = (int) hash & (table.length - 1);
        while (table[place] != 0 && table[place] != hash) {
            place = (place + 1) & (table.length - 1);
        }
        return place;
    }
}

// glslang cannot load a whole array of bools from a block, nor choose between stored structs that have bools.
struct Door { bool open; uint key; };
struct Room { bool lit[2]; Door door; };
RWStructuredBuffer<Room> rooms : register(u0);

void toggle(inout bool lit[2]) { lit[0] = !lit[1]; }

[numthreads(1, 1, 1)]
void main() {
    Room room = rooms[0];
    toggle(rooms[1].lit);
    Door front = rooms[0].door;
    rooms[2].door = room.lit[0] ? rooms[1].door : front;
    rooms[2].lit = rooms[1].lit;
}

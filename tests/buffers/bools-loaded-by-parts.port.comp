#version 450

// glslang cannot load a whole array of bools from a block, nor choose between stored structs that have bools.
struct Door { bool open; uint key; };
struct Room { bool lit[2]; Door door; };
layout(std430, binding = 0) buffer RoomsBlock { Room rooms[]; };

void toggle(inout bool lit[2]) { lit[0] = !lit[1]; }

layout(local_size_x = 1) in;

void main() {
    Room room = Room(bool[2](rooms[0].lit[0], rooms[0].lit[1]), Door(rooms[0].door.open, rooms[0].door.key));
    bool lit[2] = bool[2](rooms[1].lit[0], rooms[1].lit[1]);
    toggle(lit);
    rooms[1].lit = lit;
    Door front = rooms[0].door;
    rooms[2].door = room.lit[0] ? Door(rooms[1].door.open, rooms[1].door.key) : front;
    rooms[2].lit = bool[2](rooms[1].lit[0], rooms[1].lit[1]);
}

/* SPDX-License-Identifier: MIT */

/* Draws a triangle through the C ABI and prints it. */

#include <stdio.h>

#include <d3dpipe/d3dpipe.h>
#include <d3dpipe/dp2.h>

enum { SIZE = 8, TARGET = 1, D3DFMT_X8R8G8B8 = 22, D3DFVF_XYZRHW = 0x4 };

int main(void)
{
   const float vertices[3][4] = {{0, 0, 0, 1}, {SIZE, 0, 0, 1}, {0, SIZE, 0, 1}};
   const struct __attribute__((packed)) {
      d3dpipe_command_header set_target;
      d3dpipe_targets targets;
      d3dpipe_command_header draw;
      uint16_t first_vertex;
   } commands = {
      {D3DPIPE_OP_SETRENDERTARGET, 0, 1}, {TARGET, 0}, {D3DPIPE_OP_TRIANGLELIST, 0, 1}, 0};

   const d3dpipe_resource_desc target = {
      .size = sizeof target,
      .type = D3DPIPE_RESOURCE_TEXTURE_2D,
      .usage = D3DPIPE_USAGE_RENDER_TARGET,
      .format = D3DFMT_X8R8G8B8,
      .width = SIZE,
      .height = SIZE,
   };
   d3dpipe_submit_info submit = {
      .size = sizeof submit,
      .commands = &commands,
      .command_length = sizeof commands,
      .vertices = vertices,
      .vertex_count = 3,
      .fvf = D3DFVF_XYZRHW,
   };
   const d3dpipe_read_info read = {.size = sizeof read, .handle = TARGET};
   uint32_t pixels[SIZE][SIZE];

   d3dpipe_device *device;
   const int failed = d3dpipe_open_device(NULL, &device) < 0 ||
                      d3dpipe_create_resource(device, TARGET, &target) < 0 ||
                      d3dpipe_submit(device, &submit) < 0 ||
                      d3dpipe_read(device, &read, pixels, sizeof pixels) < 0;
   if (failed)
      fprintf(stderr, "%s\n", d3dpipe_last_error());
   d3dpipe_close_device(device);

   for (int y = 0; y < SIZE && !failed; y++) {
      for (int x = 0; x < SIZE; x++)
         putchar(pixels[y][x] & 0xffffff ? '#' : '.');
      putchar('\n');
   }
   return failed;
}

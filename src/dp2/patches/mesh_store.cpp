// SPDX-License-Identifier: MIT

#include "dp2/patches/mesh_store.h"

namespace d3dpipe::dp2 {
namespace {

constexpr size_t slab_size = 1 << 20;

} // namespace

struct MeshStore::Slab {
   Slab(MeshStore &owner, size_t size) : store(owner)
   {
      buffer.emplace(store.context_, d3dpipe_resource_desc{.size = sizeof(d3dpipe_resource_desc),
                                                           .type = D3DPIPE_RESOURCE_BUFFER,
                                                           .usage = D3DPIPE_USAGE_VERTICES,
                                                           .width = uint32_t(size)});
      place = store.slabs_.insert(store.slabs_.end(), this);
      store.context_.counters.mesh_bytes += size;
   }

   Slab(const Slab &) = delete;
   Slab &operator=(const Slab &) = delete;
   ~Slab() { release(); }

   void release()
   {
      if (!buffer)
         return;
      store.context_.counters.mesh_bytes -= buffer->desc().width;
      store.slabs_.erase(place);
      buffer.reset();
   }

   MeshStore &store;
   std::optional<resource::Resource> buffer;
   std::list<Slab *>::iterator place;
   size_t used = 0;
};

bool MeshStore::Mesh::stored() const
{
   return slab_ && slab_->buffer;
}

std::shared_ptr<MeshStore::Slab> MeshStore::add_slab(size_t size)
{
   while (context_.counters.mesh_bytes + size > max_mesh_memory)
      slabs_.front()->release();
   return std::make_shared<Slab>(*this, size);
}

MeshStore::Mesh MeshStore::allocate(size_t vertices, uint32_t stride)
{
   const size_t size = vertices * stride;
   Mesh mesh;
   mesh.stride_ = stride;
   if (size > slab_size / 4) {
      mesh.slab_ = add_slab(size);
      return mesh;
   }

   // At a multiple of the stride, neighbours differ in their base vertex alone.
   mesh.slab_ = filling_.lock();
   if (mesh.stored())
      mesh.offset_ = (mesh.slab_->used + stride - 1) / stride * stride;
   if (!mesh.stored() || mesh.offset_ + size > slab_size) {
      filling_ = mesh.slab_ = add_slab(slab_size);
      mesh.offset_ = 0;
   }
   mesh.slab_->used = mesh.offset_ + size;
   return mesh;
}

void MeshStore::write(const Mesh &mesh, size_t first_vertex, Bytes vertices)
{
   mesh.slab_->buffer->write_bytes(mesh.offset_ + first_vertex * mesh.stride_, vertices,
                                   PIPE_MAP_WRITE | PIPE_MAP_UNSYNCHRONIZED);
}

VertexSource MeshStore::use(const Mesh &mesh)
{
   slabs_.splice(slabs_.end(), slabs_, mesh.slab_->place);
   const resource::Resource &buffer = *mesh.slab_->buffer;
   return {&buffer, nullptr, buffer.desc().width, mesh.offset_, mesh.stride_};
}

} // namespace d3dpipe::dp2

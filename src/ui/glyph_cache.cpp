#include "ui/glyph_cache.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/text.hpp"

#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
#include <imstb_truetype.h>

namespace faultwalk::ui {
namespace {

/// Made-up characters begin past the end of Unicode.
constexpr char32_t kFirstRun = 0x110000;

char32_t peek(std::string_view text) { return text.empty() ? 0 : takeCodePoint(text); }
bool isCombining(char32_t character) { return character >= 0x300 && character < 0x370; }

}  // namespace

struct GlyphCache::Face {
  std::string file;
  stbtt_fontinfo info{};
  float emsPerUnit = 0;
  std::unordered_map<char32_t, float> advances;
  std::unordered_map<uint64_t, float> kernings;

  explicit Face(std::string bytes) : file(std::move(bytes)) {
    stbtt_InitFont(&info, reinterpret_cast<const unsigned char*>(file.data()), 0);
    emsPerUnit = stbtt_ScaleForMappingEmToPixels(&info, 1);
  }
};

GlyphCache::GlyphCache(std::string regular, std::string bold)
    : faces_{std::make_unique<Face>(std::move(regular)), std::make_unique<Face>(std::move(bold))} {
  clear(512);
}

GlyphCache::~GlyphCache() = default;

bool GlyphCache::lacks(char32_t character) const {
  return character > '~' &&
         stbtt_FindGlyphIndex(&faces_[0]->info, static_cast<int>(character)) == 0;
}

char32_t GlyphCache::take(std::string_view& text) {
  const std::string_view whole = text;
  const char32_t first = takeCodePoint(text);
  if (!fallback || (!lacks(first) && !isCombining(peek(text)))) return first;
  while (lacks(peek(text)) || (text.starts_with(' ') && lacks(peek(text.substr(1)))))
    takeCodePoint(text);
  const std::string_view run = whole.substr(0, whole.size() - text.size());
  const auto index =
      static_cast<size_t>(std::find(runs_.begin(), runs_.end(), run) - runs_.begin());
  if (index == runs_.size()) runs_.emplace_back(run);
  return kFirstRun + index;
}

float GlyphCache::advance(bool bold, char32_t character) {
  Face& face = *faces_[bold ? 1 : 0];
  const auto [entry, added] = face.advances.try_emplace(character);
  if (added && character >= kFirstRun) {
    constexpr float kSampleSize = 16;
    entry->second = fallback(runs_[character - kFirstRun], bold, kSampleSize).advance / kSampleSize;
  } else if (added) {
    int units = 0;
    stbtt_GetCodepointHMetrics(&face.info, static_cast<int>(character), &units, nullptr);
    entry->second = units * face.emsPerUnit;
  }
  return entry->second;
}

float GlyphCache::kerning(bool bold, char32_t previous, char32_t character) {
  Face& face = *faces_[bold ? 1 : 0];
  const auto [entry, added] = face.kernings.try_emplace(uint64_t{previous} << 32 | character);
  if (added)
    entry->second =
        face.emsPerUnit * stbtt_GetCodepointKernAdvance(&face.info, static_cast<int>(previous),
                                                        static_cast<int>(character));
  return entry->second;
}

float GlyphCache::width(bool bold, std::string_view text) {
  float ems = 0;
  for (char32_t previous = 0; !text.empty();) {
    const char32_t character = take(text);
    ems += advance(bold, character) + (previous == 0 ? 0 : kerning(bold, previous, character));
    previous = character;
  }
  return ems;
}

GlyphCache::Upload GlyphCache::rasterise(bool bold, char32_t character, float size,
                                         int phase) const {
  if (character >= kFirstRun) return fallback(runs_[character - kFirstRun], bold, size).picture;
  const Face& face = *faces_[bold ? 1 : 0];
  const float scale = face.emsPerUnit * size;
  Glyph glyph;
  uint8_t* bitmap = stbtt_GetCodepointBitmapSubpixel(
      &face.info, scale, scale, 1.F * phase / kPhases, 0, static_cast<int>(character), &glyph.width,
      &glyph.height, &glyph.left, &glyph.top);
  if (bitmap == nullptr) return {};
  Upload picture{glyph, {bitmap, bitmap + glyph.width * glyph.height}};
  stbtt_FreeBitmap(bitmap, nullptr);
  return picture;
}

const GlyphCache::Glyph& GlyphCache::glyph(bool bold, char32_t character, float size, int phase) {
  const auto eighths = static_cast<uint64_t>(std::lround(size * 8));
  const uint64_t key = eighths << 32 | character << 3 | phase << 1 | (bold ? 1 : 0);
  const auto [entry, added] = glyphs_.try_emplace(key);
  Glyph& glyph = entry->second;
  if (!added) return glyph;

  auto [place, coverage] = rasterise(bold, character, eighths / 8.F, phase);
  if (coverage.empty()) return glyph;
  glyph = place;

  if (penX_ + glyph.width > side_) {
    penX_ = 0;
    penY_ += std::exchange(rowHeight_, 0);
  }
  if (glyph.width > side_ || penY_ + glyph.height > side_) {
    overflowed_ = true;
    return glyph = {};
  }
  glyph.x = penX_;
  glyph.y = penY_;
  penX_ += glyph.width + 1;
  rowHeight_ = std::max(rowHeight_, glyph.height + 1);
  uploads_.push_back({glyph, std::move(coverage)});
  return glyph;
}

void GlyphCache::clear(int side) {
  constexpr int kSolid = 4;
  side_ = side;
  glyphs_.clear();
  uploads_ = {{{0, 0, kSolid, kSolid}, std::vector<uint8_t>(kSolid * kSolid, 255)}};
  penX_ = rowHeight_ = kSolid + 1;
  penY_ = 0;
  overflowed_ = false;
}

std::vector<GlyphCache::Upload> GlyphCache::takeUploads() { return std::exchange(uploads_, {}); }

}  // namespace faultwalk::ui

#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace faultwalk::ui {

/// Glyphs rasterised on demand at their exact size in device pixels, which is what keeps text sharp
/// at any pixel ratio. ImGui's own atlas would have to bake every size in advance.
class GlyphCache {
 public:
  struct Glyph {
    int x = 0;  ///< in the texture
    int y = 0;
    int width = 0;
    int height = 0;
    int left = 0;  ///< from the pen
    int top = 0;
  };

  /// Coverage to be copied into the texture.
  struct Upload {
    Glyph place;
    std::vector<uint8_t> coverage;
  };

  /// A run of text in a typeface of the browser's. The advance is in pixels.
  struct Lettering {
    Upload picture;
    float advance = 0;
  };
  /// For scripts that the page's typeface lacks.
  std::function<Lettering(const std::string& text, bool bold, float size)> fallback;

  /// A pen may stand at this many places within a pixel.
  static constexpr int kPhases = 3;

  /// Takes two TrueType files.
  GlyphCache(std::string regular, std::string bold);
  ~GlyphCache();

  /// Of the square texture, whose first pixels are solid, for plain shapes.
  int side() const { return side_; }

  /// Takes a character off the front of `text`. A run that needs the fallback comes as one made-up
  /// character, so that the browser can join its letters and set them in their own direction.
  char32_t take(std::string_view& text);

  /// All three in ems.
  float advance(bool bold, char32_t character);
  float kerning(bool bold, char32_t previous, char32_t character);
  float width(bool bold, std::string_view text);
  const Glyph& glyph(bool bold, char32_t character, float size, int phase);

  /// Whether a glyph found no room. The frame must then be built again after `clear`.
  bool overflowed() const { return overflowed_; }
  void clear(int side);
  std::vector<Upload> takeUploads();

 private:
  struct Face;

  bool lacks(char32_t character) const;
  Upload rasterise(bool bold, char32_t character, float size, int phase) const;

  std::vector<std::string> runs_;
  std::array<std::unique_ptr<Face>, 2> faces_;
  std::unordered_map<uint64_t, Glyph> glyphs_;
  std::vector<Upload> uploads_;
  int side_ = 0;
  int penX_ = 0;
  int penY_ = 0;
  int rowHeight_ = 0;
  bool overflowed_ = false;
};

}  // namespace faultwalk::ui

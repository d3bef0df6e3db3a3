#include "wasm/page_imports.hpp"

#include "draw/exports/svg.hpp"
#include "draw/picture/sketch.hpp"
#include "formats/import/file_text.hpp"

namespace faultwalk {
namespace {

std::string pictureOf(const Scenario& scenario, bool dark) {
  constexpr Point kSize{400, 300};
  const Map& map = *scenario.map;
  const Layout layout = layOut(map, scenario.start);
  Scene scene;
  addSketch(scene, Sketch::of(scenario), map, {map, layout, {0, 0, kSize.x, kSize.y}, {}, 0.8F}, {},
            dark ? kDarkPalette : kLightPalette);
  return writeSvg(scene, kSize, "The graph");
}

}  // namespace

Json previewImport(const std::string& bytes, const std::string& flags, bool dark) {
  constexpr size_t kMostShown = 20'000;
  Json preview;
  std::string text;
  try {
    std::vector<std::string> unused;
    if (bytes.size() <= kMaxFileBytes)
      text = files::decodeText(bytes, unused).substr(0, kMostShown);
    const Imported imported = importGraphAs(bytes, ImportChoices().with(flags));
    preview = importReport(imported);
    preview["svg"] = pictureOf(imported.scenario, dark);
  } catch (const ImportQuestion& question) {
    preview = questionReport(question);
  } catch (const InputError& error) {
    preview["error"] = error.what();
  }
  preview["text"] = text;
  return preview;
}

}  // namespace faultwalk

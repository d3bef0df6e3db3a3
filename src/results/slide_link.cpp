#include "results/slide_link.hpp"

#include "results/chart_data.hpp"

namespace faultwalk {

Presentation shownOnSlide(const Link& link) {
  Presentation shown = link.shown;
  shown.chart = chartOnScreen(link);
  shown.lesson.reset();
  if (shown.view != View::Play) shown.view = View::Explore;
  return shown;
}

Presentation shownOnPage(Presentation embed) {
  embed.embed = embed.code = embed.diagram = embed.transparent = false;
  embed.autoplay = embed.legend = false;
  embed.editable = true;
  if (embed.chart != Chart::None) embed.view = View::Worst;
  return embed;
}

}  // namespace faultwalk

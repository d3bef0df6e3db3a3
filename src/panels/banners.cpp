#include "panels/page_layout.hpp"

#include "model/text.hpp"
#include "ui/widgets.hpp"
#include "workspace/commands.hpp"
#include "workspace/searches.hpp"

namespace faultwalk::ui {
namespace {

/// The end of a column at which banners stand.
using Cut = Rect (Rect::*)(float size, float gap);

void messageBanner(Gui& gui, Rect& column, Cut cut, const Message& message, bool embed) {
  const Palette& p = gui.palette;
  const std::string& words = message.brief.empty() ? message.text : message.brief;
  const Font font{kBodySize, p.text};
  const bool mendable = !message.refusedLink.empty() && !embed;
  const float side = gui.rowHeight();
  const float offerWidth = message.offer ? buttonWidth(message.offer->label) : 0;
  const bool offerBelow = message.offer && column.width < 400;
  const float textWidth = column.width - 24 - side - (offerBelow ? 0 : offerWidth);
  const float textHeight = paragraphHeight(words, font, textWidth);
  const Rect box = (column.*cut)(
      std::max(side, textHeight + 14) + 10 + (mendable || offerBelow ? side + 4 : 0), kGap);
  gui.draw(Box{box,
               message.isError ? p.faultSoft : p.agentSoft,
               10,
               {message.isError ? p.fault : p.agent, 1}});

  Rect text{box.x + 14, box.y + std::max(12.F, (side + 10 - textHeight) / 2), textWidth, 0};
  paragraph(gui, text, message.isError ? "alert:message" : "status:message", words, font);
  if (mendable && button(gui, {text.x, text.y + 6, buttonWidth("Mend the link"), side},
                         {"mend-link", "Mend the link"})) {
    gui.ask(Request::Kind::MendLink);
  }
  const Rect offer = offerBelow
                         ? Rect{text.x, text.y + 6, offerWidth, side}
                         : Rect::around({box.right() - side - 8 - offerWidth / 2, box.centre().y},
                                        offerWidth, side);
  if (const std::optional<Message::Offer>& it = message.offer)
    commandButton(gui, offer, {it->name, it->label, it->hint}, it->command);
  commandButton(gui, {box.right() - side - 5, box.y + 5, side, side},
                {"dismiss", "Dismiss", "Dismiss (Esc)", Icon::Close, Look::Quiet},
                command::DismissMessage{});
  gui.shield(box);
}

void searchBanner(Gui& gui, Rect& column, Cut cut, const Search& search) {
  const std::string& what = search.title;
  const std::string found =
      concat(decimal(search.seconds, 0), search.found.empty() ? " s" : " s · ", search.found);
  const Rect row = (column.*cut)(std::max(56.F, gui.rowHeight() + 16), kGap);
  const Rect box = Rect::around(row.centre(), std::min(row.width, 380.F), row.height);
  card(gui, box);
  Rect inner = box.inset(12, 8);
  const Rect cancel = Rect::around(inner.cutRight(64, 8).centre(), 64, gui.rowHeight());
  progressBar(gui, inner.cutBottom(4, 2), search.progress());
  addText(gui.scene, {inner.x, inner.y + inner.height * 0.22F}, what,
          fitted({kSmallSize, gui.palette.text, true}, what, inner.width));
  addText(gui.scene, {inner.x, inner.y + inner.height * 0.7F}, found,
          fitted({12, gui.palette.muted}, found, inner.width));
  gui.list({.id = "status:search", .label = what});
  gui.list({.id = "text:search-bounds", .label = found});
  commandButton(gui, cancel, {"cancel", "Cancel", "Stop, and keep the bounds so far (Esc)"},
                command::CancelSearch{});
  gui.shield(box);
}

}  // namespace

float banners(Gui& gui, Rect area, const Workspace& workspace) {
  Rect column = Rect::around(area.centre(), std::min(area.width - 16, 620.F), area.height - 16);
  float noticeHeight = 0;
  gui.onTop([&] {
    if (const std::optional<Message>& message = workspace.message()) {
      messageBanner(gui, column, &Rect::cutTop, *message, workspace.shown().embed);
      if (!message->isError) noticeHeight = column.y - area.y - kGap;
    }
    if (workspace.search() && !workspace.search()->quiet)
      searchBanner(gui, column, &Rect::cutTop, *workspace.search());
  });
  return noticeHeight;
}

void bannersBelow(Gui& gui, Rect& area, const Workspace& workspace) {
  gui.draw(Box{area, gui.palette.panel});
  const Rect whole = area.inset(kGap);
  Rect column = whole;
  if (workspace.message())
    messageBanner(gui, column, &Rect::cutBottom, *workspace.message(), false);
  if (workspace.search() && !workspace.search()->quiet)
    searchBanner(gui, column, &Rect::cutBottom, *workspace.search());
  if (column.height < whole.height) area.height = column.height + kGap;
}

}  // namespace faultwalk::ui

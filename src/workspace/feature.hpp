#pragma once

// What a feature is to the workspace. src/app/features.hpp has the list of them.

#include "formats/link_reading.hpp"
#include "workspace/job.hpp"

namespace faultwalk {

namespace ui {
struct Views;
}

/// A value of `view` in links.
struct Tab {
  View view;
  /// Of its button in the header; a tab without a label has none.
  const char* name;
  const char* label = nullptr;
  /// What opens it, if that is not the usual `command::OpenTab`.
  Command open = {};
  /// It is where a map is drawn, and so the only tab that can show a draft.
  bool editsMap = false;
};

/// A feature whose work is kept apart from the main document.
class DocumentOwner {
 public:
  virtual ~DocumentOwner() = default;
  /// The name of the document to which `link` belongs; empty if it is not this feature's work.
  virtual std::string documentOf(const WholeLink& link) const = 0;
  /// Holds such a link to the rules of the work. If they disown it, it goes where it then belongs.
  virtual void admit(WholeLink& link, const Workspace& workspace) const = 0;
};

/// A key of the keyboard, and its row in the page's help.
struct Shortcut {
  /// As in `KeyboardEvent.key`, in lower case; empty for a row alone.
  const char* key;
  /// Empty for no row.
  std::vector<std::string> shown;
  const char* does;
  Command (*commandFor)(const Workspace& workspace) = nullptr;
};

/// What the shell can tell a feature, with `page.tell(name, detail)`.
struct ShellMessage {
  const char* name;
  Command (*commandFor)(const std::string& detail);
};

/// A kind of file, other than a graph, that the user can drop on the page.
struct FileKind {
  bool (*recognises)(std::string_view bytes);
  Command (*commandFor)(const std::string& bytes);
};

/// A text that the browser keeps.
struct Stored {
  enum class Until { Reload, Forever };

  const char* key;
  Until until;
  std::string (*write)(const Workspace& workspace);
  void (*read)(Workspace& workspace, const std::string& text);
};

/// All that a feature brings, besides its state and its views. Each part may be left out.
struct FeatureParts {
  std::vector<Tab> tabs = {};
  const DocumentOwner* owner = nullptr;
  /// Its keys of a link, which each document keeps among its `extras`.
  std::vector<ExtraKey> keys = {};
  /// Reads a link that names a scenario of the feature's own, and gives nothing for any other.
  /// Throws as `parseLink` does.
  std::optional<LinkReading> (*readLink)(const Workspace& workspace,
                                         std::string_view link) = nullptr;
  std::vector<JobKind> jobs = {};
  std::vector<Shortcut> shortcuts = {};
  std::vector<ShellMessage> messages = {};
  /// Adds its fields to what the shell is told after each frame.
  void (*addStatus)(const Workspace& workspace, Json& status) = nullptr;
  std::vector<FileKind> files = {};
  std::vector<Stored> stored = {};
};

class Feature {
 public:
  virtual ~Feature() = default;

  const FeatureParts& parts() const { return parts_; }

  /// Catches up after each command, and queues the searches that it wants. The owner of the open
  /// document goes first, and it alone may change that; so the order of the others does not matter.
  /// Unless `changed`, nothing is new in the link but its step, nor in what searches have found.
  virtual void follow(Workspace& /*workspace*/, bool /*changed*/) {}

  /// The same address for all features of one class, since the page is built without RTTI.
  virtual const void* kind() const = 0;

 protected:
  /// For the constructor.
  void bring(FeatureParts parts) { parts_ = std::move(parts); }

 private:
  FeatureParts parts_;
};

/// What a feature's class derives from. It also declares `static void addViews(ui::Views&)`, which
/// its view.cpp defines for the page.
template <class State>
class FeatureOf : public Feature {
 public:
  const void* kind() const final { return &kKind; }

  // The check misses the constant in a unit that has no use for it.
  // NOLINTNEXTLINE(bugprone-dynamic-static-initializers)
  static constexpr char kKind = 0;
};

using Features = std::vector<std::shared_ptr<Feature>>;

}  // namespace faultwalk

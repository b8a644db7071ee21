<?xml version="1.0" encoding="UTF-8"?>
<!-- Paths count from ui/, one file a line. Icons are found by name under icons/scalable/actions. -->
<gresources>
  <gresource prefix="/org/bendscope/Bendscope">
    <file alias="style.css">resources/style.css</file>

    <!-- window -->
    <file preprocess="xml-stripblanks">details/details.ui</file>
    <file preprocess="xml-stripblanks">details/verify_box.ui</file>
    <file preprocess="xml-stripblanks">holes/holes_page.ui</file>
    <file preprocess="xml-stripblanks">load/load_card.ui</file>
    <file preprocess="xml-stripblanks">preferences/preferences.ui</file>
    <file preprocess="xml-stripblanks">tree/bend_row.ui</file>
    <file preprocess="xml-stripblanks">tree/bend_tree.ui</file>
    <file preprocess="xml-stripblanks">window/body_picker.ui</file>
    <file preprocess="xml-stripblanks">window/notices.ui</file>
    <file preprocess="xml-stripblanks">window/shortcuts.ui</file>
    <file preprocess="xml-stripblanks">window/welcome.ui</file>
    <file preprocess="xml-stripblanks">window/window.ui</file>
    <file preprocess="xml-stripblanks">window/workbench.ui</file>
    <file alias="icons/scalable/apps/org.bendscope.Bendscope.svg">../data/icons/org.bendscope.Bendscope.svg</file>
    <file alias="icons/scalable/actions/bend-symbolic.svg">../data/icons/org.bendscope.Bendscope-symbolic.svg</file>
    <file alias="icons/scalable/actions/holes-symbolic.svg">resources/icons/holes-symbolic.svg</file>

    <!-- viewport -->
    <file preprocess="xml-stripblanks">viewport/fold_bar.ui</file>
    <file preprocess="xml-stripblanks">viewport/section_bar.ui</file>
    <file preprocess="xml-stripblanks">viewport/viewport.ui</file>
    <file alias="icons/scalable/actions/bs-lay-on-base-symbolic.svg">resources/icons/bs-lay-on-base-symbolic.svg</file>
    <file alias="icons/scalable/actions/bs-measure-symbolic.svg">resources/icons/bs-measure-symbolic.svg</file>
    <file alias="icons/scalable/actions/bs-section-symbolic.svg">resources/icons/bs-section-symbolic.svg</file>

    <!-- flat and export -->
    <file preprocess="xml-stripblanks">export/export_button.ui</file>
    <file preprocess="xml-stripblanks">export/shop_page.ui</file>
    <file preprocess="xml-stripblanks">flat/flat_view.ui</file>

    <!-- graph, base and checks -->
    <file preprocess="xml-stripblanks">base/base_list.ui</file>
    <file preprocess="xml-stripblanks">base/base_row.ui</file>
    <file preprocess="xml-stripblanks">base/compare_window.ui</file>
    <file preprocess="xml-stripblanks">checks/checks_page.ui</file>
    <file preprocess="xml-stripblanks">checks/checks_preferences.ui</file>
    <file preprocess="xml-stripblanks">checks/findings_list.ui</file>
    <file preprocess="xml-stripblanks">checks/order_list.ui</file>
    <file preprocess="xml-stripblanks">checks/order_row.ui</file>
    <file preprocess="xml-stripblanks">graph/graph_panel.ui</file>
    <file preprocess="xml-stripblanks">graph/graph_view.ui</file>
    <file preprocess="xml-stripblanks">graph/graph_window.ui</file>

    <!-- profile -->
    <file preprocess="xml-stripblanks">profile/edge_bar.ui</file>
    <file preprocess="xml-stripblanks">profile/editor.ui</file>
    <file preprocess="xml-stripblanks">profile/leg_table.ui</file>
    <file preprocess="xml-stripblanks">profile/sheet_panel.ui</file>
    <file alias="icons/scalable/actions/profile-l-symbolic.svg">resources/icons/profile-l-symbolic.svg</file>
    <file alias="icons/scalable/actions/profile-u-symbolic.svg">resources/icons/profile-u-symbolic.svg</file>
    <file alias="icons/scalable/actions/profile-z-symbolic.svg">resources/icons/profile-z-symbolic.svg</file>
    <file alias="icons/scalable/actions/profile-hat-symbolic.svg">resources/icons/profile-hat-symbolic.svg</file>
    <file alias="icons/scalable/actions/profile-hem-symbolic.svg">resources/icons/profile-hem-symbolic.svg</file>

  </gresource>
</gresources>

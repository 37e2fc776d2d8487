<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- Where the views stand, and what is hidden of the platform's menus, toolbars and keys. -->
<filesystem>
  <folder name="Menu">
    <folder name="File">
      <file name="Separator2.instance_hidden"/>
      <file name="Separator3.instance_hidden"/>
      <file name="Separator4.instance_hidden"/>
      <file name="org-openide-actions-PageSetupAction.shadow_hidden"/>
      <file name="org-openide-actions-PrintAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAllAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAsAction.shadow_hidden"/>
    </folder>
    <folder name="Edit">
      <file name="Separator1.instance_hidden"/>
      <file name="Separator2.instance_hidden"/>
      <file name="org-openide-actions-CopyAction.shadow_hidden"/>
      <file name="org-openide-actions-CutAction.shadow_hidden"/>
      <file name="org-openide-actions-DeleteAction.shadow_hidden"/>
      <file name="org-openide-actions-FindAction.shadow_hidden"/>
      <file name="org-openide-actions-PasteAction.shadow_hidden"/>
      <file name="org-openide-actions-RedoAction.shadow_hidden"/>
      <file name="org-openide-actions-ReplaceAction.shadow_hidden"/>
      <file name="org-openide-actions-UndoAction.shadow_hidden"/>
    </folder>
    <folder name="Design">
      <attr name="position" intvalue="450"/>
      <attr name="displayName" bundlevalue="org.prumo.shell.layout.Bundle#Menu/Design"/>
    </folder>
    <folder name="Window">
      <file name="CloseAllButThisAction.shadow_hidden"/>
      <file name="CloseAllDocumentsAction.shadow_hidden"/>
      <file name="CloseWindowAction.shadow_hidden"/>
      <file name="ConfigureWindow_hidden"/>
      <file name="DocumentsAction.shadow_hidden"/>
      <file name="GroupsMenuAction.shadow_hidden"/>
      <file name="Separator4.instance_hidden"/>
      <file name="SwitchToRecentDocumentAction.shadow_hidden"/>
      <file name="Tools_hidden"/>
      <file name="Web_hidden"/>
    </folder>
    <folder name="Help">
      <file name="Separator1.instance_hidden"/>
      <file name="org-netbeans-core-actions-AboutAction.shadow_hidden"/>
    </folder>
    <file name="View_hidden"/>
    <file name="GoTo_hidden"/>
    <file name="Tools_hidden"/>
  </folder>
  <folder name="Toolbars">
    <folder name="Prumo">
      <attr name="position" intvalue="10"/>
    </folder>
    <file name="Standard.xml" url="toolbars.xml">
      <attr name="weight" intvalue="100"/>
    </file>
    <file name="Clipboard_hidden"/>
    <file name="File_hidden"/>
    <file name="Memory_hidden"/>
    <file name="UndoRedo_hidden"/>
  </folder>
  <folder name="Shortcuts">
    <file name="AS-Y.shadow_hidden"/>
    <file name="D-I.shadow_hidden"/>
    <file name="DS-DELETE.shadow_hidden"/>
    <file name="DS-ENTER.shadow_hidden"/>
    <file name="OS-D.shadow_hidden"/>
    <file name="SDO-LEFT.shadow_hidden"/>
    <file name="SDO-RIGHT.shadow_hidden"/>
    <file name="SO-S.shadow_hidden"/>
  </folder>
  <folder name="Windows2">
    <file name="WindowManager.wswmgr" url="window.wswmgr">
      <attr name="weight" intvalue="100"/>
    </file>
    <folder name="Modes">
      <file name="tree.wsmode" url="tree.wsmode"/>
      <file name="sheet.wsmode" url="sheet.wsmode"/>
      <file name="figures.wsmode" url="figures.wsmode"/>
      <file name="results.wsmode" url="results.wsmode"/>
      <file name="working.wsmode" url="working.wsmode"/>
    </folder>
  </folder>
</filesystem>

; The Windows installer, for NSIS 3. It packs PyInstaller's folder and needs no administrator.
;
;   makensis -INPUTCHARSET UTF8 -DVERSION=1.1.0 packaging/windows/installer.nsi

Unicode true
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

!include MUI2.nsh
!include LogicLib.nsh

!define /ifndef DIST "..\..\dist"
!define PROGRAM "$INSTDIR\hodograph-window.exe"
!define CLASSES "Software\Classes"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Hodograph"

Name "Hodograph"
OutFile "${DIST}\hodograph-${VERSION}-setup.exe"
InstallDir "$LOCALAPPDATA\Programs\Hodograph"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" "InstallLocation"

!define MUI_ICON "..\..\resources\icons\hodograph.ico"
!define MUI_FINISHPAGE_RUN "${PROGRAM}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE "English"
!insertmacro MUI_LANGUAGE "Russian"
!insertmacro MUI_LANGUAGE "Vietnamese"

LangString ProjectType ${LANG_ENGLISH} "Hodograph project"
LangString ProjectType ${LANG_RUSSIAN} "Проект Hodograph"
LangString ProjectType ${LANG_VIETNAMESE} "Dự án Hodograph"
LangString InputType ${LANG_ENGLISH} "INV1 input file"
LangString InputType ${LANG_RUSSIAN} "Входной файл INV1"
LangString InputType ${LANG_VIETNAMESE} "Tệp đầu vào INV1"

; Another program's claim on an ending is kept: Hodograph then appears under "Open with".
!macro Register ENDING TYPE DESCRIPTION
  WriteRegStr HKCU "${CLASSES}\${TYPE}" "" "${DESCRIPTION}"
  WriteRegStr HKCU "${CLASSES}\${TYPE}\DefaultIcon" "" '"${PROGRAM}",0'
  WriteRegStr HKCU "${CLASSES}\${TYPE}\shell\open\command" "" '"${PROGRAM}" "%1"'
  WriteRegStr HKCU "${CLASSES}\${ENDING}\OpenWithProgids" "${TYPE}" ""
  ReadRegStr $0 HKCR "${ENDING}" ""
  ${If} $0 == ""
    WriteRegStr HKCU "${CLASSES}\${ENDING}" "" "${TYPE}"
  ${EndIf}
!macroend

!macro Unregister ENDING TYPE
  DeleteRegKey HKCU "${CLASSES}\${TYPE}"
  DeleteRegValue HKCU "${CLASSES}\${ENDING}\OpenWithProgids" "${TYPE}"
  ReadRegStr $0 HKCU "${CLASSES}\${ENDING}" ""
  ${If} $0 == "${TYPE}"
    DeleteRegValue HKCU "${CLASSES}\${ENDING}" ""
  ${EndIf}
!macroend

!macro TellExplorer
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)' ; SHCNE_ASSOCCHANGED
!macroend

Section
  ; An earlier release's libraries must not mix with these.
  ${If} ${FileExists} "${PROGRAM}"
    RMDir /r "$INSTDIR\_internal"
  ${EndIf}
  SetOutPath "$INSTDIR"
  File /r "${DIST}\hodograph\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\Hodograph.lnk" "${PROGRAM}"

  !insertmacro Register ".hodo" "Hodograph.Project" "$(ProjectType)"
  !insertmacro Register ".inv" "Hodograph.Inv1" "$(InputType)"
  !insertmacro TellExplorer

  WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayName" "Hodograph"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayIcon" "${PROGRAM}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "InstallLocation" "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoModify" 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoRepair" 1
SectionEnd

; Only our own files go: projects that the user saved beside them stay.
Section "Uninstall"
  RMDir /r "$INSTDIR\_internal"
  Delete "${PROGRAM}"
  Delete "$INSTDIR\hodograph.exe"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\Hodograph.lnk"

  !insertmacro Unregister ".hodo" "Hodograph.Project"
  !insertmacro Unregister ".inv" "Hodograph.Inv1"
  !insertmacro TellExplorer
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
SectionEnd

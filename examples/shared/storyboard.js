/** A small storyboard in Xcode's format, for the gallery to show until a file is dropped on it. */
export const SAMPLE = `<?xml version="1.0" encoding="UTF-8"?>
<document type="com.apple.InterfaceBuilder3.CocoaTouch.Storyboard.XIB" version="3.0" targetRuntime="iOS.CocoaTouch" initialViewController="stack">
  <device id="retina4_0" orientation="portrait"/>
  <scenes>
    <scene sceneID="one"><objects>
      <navigationController storyboardIdentifier="Start" id="stack" sceneMemberID="viewController">
        <connections><segue destination="trail" kind="relationship" relationship="rootViewController" id="root"/></connections>
      </navigationController>
    </objects></scene>
    <scene sceneID="two"><objects>
      <viewController storyboardIdentifier="Trail" title="Ridge trail" id="trail" sceneMemberID="viewController">
        <view key="view" id="page">
          <rect key="frame" x="0" y="0" width="320" height="568"/>
          <subviews>
            <stackView axis="vertical" spacing="16" translatesAutoresizingMaskIntoConstraints="NO" id="column">
              <subviews>
                <imageView contentMode="center" image="heart.fill" catalog="system" id="hero">
                  <color key="backgroundColor" systemColor="systemIndigoColor"/>
                  <color key="tintColor" white="1" alpha="1" colorSpace="calibratedWhite"/>
                  <constraints><constraint firstAttribute="width" secondItem="hero" secondAttribute="height" multiplier="2:1" id="ratio"/></constraints>
                  <userDefinedRuntimeAttributes>
                    <userDefinedRuntimeAttribute type="number" keyPath="layer.cornerRadius"><integer key="value" value="14"/></userDefinedRuntimeAttribute>
                  </userDefinedRuntimeAttributes>
                </imageView>
                <label text="Drop an Xcode file here" id="heading"><fontDescription key="fontDescription" type="boldSystem" pointSize="22"/></label>
                <label text="This screen is a storyboard, laid out by its constraints. Drop a .xib or .storyboard of your own, with its images. It stays on your machine." numberOfLines="0" id="body">
                  <fontDescription key="fontDescription" style="UICTFontTextStyleSubhead"/>
                  <color key="textColor" systemColor="darkGrayColor"/>
                </label>
                <segmentedControl selectedSegmentIndex="1" id="pace">
                  <segments><segment title="Stroll"/><segment title="Hike"/><segment title="Run"/></segments>
                </segmentedControl>
                <slider value="0.6" minValue="0" maxValue="1" id="distance"/>
                <button buttonType="system" id="go">
                  <buttonConfiguration key="configuration" style="filled" title="What to pack" buttonSize="large" cornerStyle="large"/>
                  <connections><segue destination="list" kind="show" id="next"/></connections>
                </button>
              </subviews>
            </stackView>
          </subviews>
          <viewLayoutGuide key="safeArea" id="safe"/>
          <color key="backgroundColor" systemColor="systemBackgroundColor"/>
          <constraints>
            <constraint firstItem="column" firstAttribute="top" secondItem="safe" secondAttribute="top" constant="16" id="top"/>
            <constraint firstItem="column" firstAttribute="leading" secondItem="page" secondAttribute="leadingMargin" id="left"/>
            <constraint firstAttribute="trailingMargin" secondItem="column" secondAttribute="trailing" id="right"/>
          </constraints>
        </view>
      </viewController>
    </objects></scene>
    <scene sceneID="three"><objects>
      <tableViewController storyboardIdentifier="Packing" title="Packing" id="list" sceneMemberID="viewController">
        <tableView key="view" dataMode="static" style="grouped" separatorStyle="default" rowHeight="44" id="table">
          <rect key="frame" x="0" y="0" width="320" height="568"/>
          <sections><tableViewSection headerTitle="In the bag" id="bag"><cells>${['Water', 'Map', 'Rain jacket']
            .map(
              (text, row) => `
            <tableViewCell accessoryType="checkmark" textLabel="text${row}" style="IBUITableViewCellStyleDefault" id="cell${row}">
              <tableViewCellContentView key="contentView" id="content${row}"><subviews><label text="${text}" id="text${row}"/></subviews></tableViewCellContentView>
            </tableViewCell>`,
            )
            .join('')}
          </cells></tableViewSection></sections>
          <connections><outlet property="dataSource" destination="list" id="source"/><outlet property="delegate" destination="list" id="delegate"/></connections>
        </tableView>
      </tableViewController>
    </objects></scene>
  </scenes>
</document>`;

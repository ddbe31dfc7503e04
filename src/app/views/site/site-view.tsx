export default function SiteView() {
  return <main />;
}
